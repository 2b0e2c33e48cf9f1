// @ts-check
// npm runs this after it has installed a clone's tools, also for an install from git. It is `postprepare`, because a
// `prepare` script makes npm warn whoever installs the tarball. It is JavaScript, because the tools may be missing.
import {execSync} from 'node:child_process';
import {existsSync} from 'node:fs';

if (!existsSync(new URL('../node_modules/esbuild', import.meta.url))) {
	console.error(
		'inkmenu cannot be built without its dev dependencies, which npm leaves out of a global install from git.',
	);
	console.error('In a clone, run: npm ci && npm pack && npm install -g ./inkmenu-*.tgz');
	process.exit(1);
}
execSync('npm run build', {stdio: 'inherit'});
