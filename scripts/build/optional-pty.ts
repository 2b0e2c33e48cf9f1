import type {Plugin} from 'esbuild';

// Only an installed inkmenu has its table of parts beside it. A packed script or a bundle must not
// search the folders above it, since anyone can write to /tmp/node_modules.
const standIn = `const file = require('node:path').join(__dirname, 'parts.cjs');
export const spawn = require('node:fs').existsSync(file)
	? require('node:module').createRequire(file)('@lydell/node-pty').spawn
	: undefined;`;

/** node-pty is native code, so it stays out of the bundles, and no author's bundler tries to follow it. */
export const optionalPty: Plugin = {
	name: 'optional-pty',
	setup(build) {
		build.onResolve({filter: /^@lydell\/node-pty$/}, ({path}) => ({path, namespace: 'optional'}));
		build.onLoad({filter: /./, namespace: 'optional'}, () => ({contents: standIn}));
	},
};
