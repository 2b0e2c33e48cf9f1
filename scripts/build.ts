// Builds dist/: a launcher, the program, and Ink with React apart, so that only a run that draws loads them.
import {execFileSync} from 'node:child_process';
import {chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {inkEntry, inkFromItsBundle} from './build/ink-bundle.js';
import {lazyBundles, lazyImports} from './build/lazy.js';
import {manPage} from './build/man-page.js';
import {notices} from './build/notices.js';
import {checkAllPatched, patchDependencies, yogaBinary} from './build/patches.js';
import {importShims} from './build/shims.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const {version} = JSON.parse(readFileSync('package.json', 'utf8'));

async function bundle(outfile, options) {
	const {metafile} = await build({
		outfile,
		absWorkingDir: process.cwd(),
		bundle: true,
		platform: 'node',
		target: 'node20',
		// CommonJS: V8's code cache takes only scripts, and an ES import of a built-in runs all its lazy getters.
		format: 'cjs',
		mainFields: ['module', 'main'],
		minify: !process.env.INKMENU_READABLE_BUILD,
		legalComments: 'none',
		metafile: true,
		logLevel: 'warning',
		define: {
			'process.env.NODE_ENV': '"production"',
			'import.meta': '{"url":"file:///"}',
			'import.meta.url': '"file:///"',
			INKMENU_VERSION: JSON.stringify(version),
		},
		// Required, a bundle runs itself. Compiled by the launcher, it is a function: wrapping it there would copy it.
		banner: {
			js: "(run => typeof module == 'object' ? run(module, require, __dirname) : run)(function (module, require, __dirname) {",
		},
		footer: {js: '})'},
		...options,
	});
	// esbuild leaves regular expressions as they are, and one character beyond ASCII doubles the source's memory.
	const escaped = character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[^\0-\x7f]/g, escaped));
	return Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(([path, used]) =>
		used.bytesInOutput ? path : [],
	);
}

rmSync('dist', {recursive: true, force: true});
mkdirSync('dist');
const plugins = [lazyImports, importShims, patchDependencies];
const program = entry => ({entryPoints: [entry], plugins: [inkFromItsBundle, ...plugins]});
const packages = contents => ({stdin: {contents, resolveDir: '.'}, plugins});
const inputs = await Promise.all([
	bundle('dist/bin.cjs', {entryPoints: ['source/launch/bin.ts'], banner: {js: '#!/usr/bin/env node'}, footer: {}}),
	bundle('dist/cli.cjs', program('source/cli.ts')),
	bundle('dist/library.cjs', program('source/index.ts')),
	bundle('dist/ink.cjs', packages(inkEntry)),
	...lazyBundles.map(([file, entry]) => bundle(`dist/${file}`, packages(entry))),
]);
checkAllPatched();
chmodSync('dist/bin.cjs', 0o755);
writeFileSync('dist/yoga.wasm', yogaBinary());
writeFileSync(
	'dist/index.js',
	"import library from './library.cjs';\n\nexport const {parseMenufile, runMenu} = library;\n",
);
writeFileSync('dist/licenses.txt', notices(inputs.flat()));
writeFileSync('dist/inkmenu.1', manPage(version));

const compiler = ['node_modules/typescript/bin/tsc', '--declaration', '--emitDeclarationOnly', '--noCheck'];
execFileSync(process.execPath, [...compiler, '--outDir', 'dist/all-types'], {stdio: 'inherit'});
mkdirSync('dist/types/menufile', {recursive: true});
for (const name of ['index', 'library', 'menufile/menu']) {
	writeFileSync(`dist/types/${name}.d.ts`, readFileSync(`dist/all-types/${name}.d.ts`));
}
rmSync('dist/all-types', {recursive: true});
