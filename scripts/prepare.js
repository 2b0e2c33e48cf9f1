// npm runs this to build a clone. For `npm install -g git+URL` it leaves out the build tools, so say what to do instead.
import {existsSync} from 'node:fs';

if (!existsSync(new URL('../node_modules/esbuild', import.meta.url))) {
	console.error(
		'inkmenu cannot be built without its dev dependencies, which npm leaves out of a global install from git.',
	);
	console.error('In a clone, run: npm ci && npm pack && npm install -g ./inkmenu-*.tgz');
	process.exit(1);
}
await import('./build.js');
