import {isBuiltin} from 'node:module';
import type {Plugin} from 'esbuild';

/** Turns each import of one of Node's modules into a `require`, since a script cannot have an `import`. */
export const builtIns: Plugin = {
	name: 'built-ins',
	setup(build) {
		build.onResolve({filter: /^[a-z]/}, ({path, kind}) => {
			if (!isBuiltin(path)) return undefined;
			const name = path.replace(/^(?:node:)?/, 'node:');
			return kind === 'require-call'
				? {path: name, external: true}
				: {path: name, namespace: 'built-in', sideEffects: false};
		});
		build.onLoad({filter: /./, namespace: 'built-in'}, ({path}) => ({
			contents: `module.exports = require('${path}');`,
		}));
	},
};
