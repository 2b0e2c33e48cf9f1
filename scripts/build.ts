// Builds dist/: a launcher, the program, and Ink with React apart, so that only a run that draws loads them.
import {execFileSync} from 'node:child_process';
import {chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {type BuildOptions, build} from 'esbuild';
import {aliasDependencies} from './build/aliases.js';
import {inkEntry, inkFromItsBundle} from './build/ink-bundle.js';
import {lazyBundles, lazyImports} from './build/lazy.js';
import {manPage} from './build/man-page.js';
import {notices} from './build/notices.js';
import {checkAllPatched, patchDependencies} from './build/patches.js';

const {version}: {version: string} = JSON.parse(readFileSync('package.json', 'utf8'));

/** Writes one bundle, and resolves to the files that went into it. */
async function bundle(outfile: string, options: BuildOptions): Promise<string[]> {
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
		logLevel: 'warning',
		define: {
			'process.env.NODE_ENV': '"production"',
			'import.meta': '{"url":"file:///"}',
			'import.meta.url': '"file:///"',
			INKMENU_VERSION: JSON.stringify(version),
		},
		// Required, a bundle runs itself. Compiled by the launcher, it is a function: wrapping it there would copy it.
		// The second pair of brackets makes V8 compile that at once, and not read it twice.
		banner: {
			js: "(run => typeof module == 'object' ? run(module, require, __dirname) : run)((function (module, require, __dirname) {",
		},
		footer: {js: '}))'},
		...options,
		metafile: true,
	});
	// esbuild leaves regular expressions as they are, and one character beyond ASCII doubles the source's memory.
	const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[^\0-\x7f]/g, escaped));
	return Object.entries(Object.values(metafile.outputs)[0]?.inputs ?? {}).flatMap(([path, used]) =>
		used.bytesInOutput ? path : [],
	);
}

rmSync('dist', {recursive: true, force: true});
mkdirSync('dist');
const plugins = [lazyImports, aliasDependencies, patchDependencies];
const program = (entry: string): BuildOptions => ({entryPoints: [entry], plugins: [inkFromItsBundle, ...plugins]});
const packages = (contents: string): BuildOptions => ({stdin: {contents, resolveDir: '.'}, plugins});
const inputs = await Promise.all([
	bundle('dist/bin.cjs', {entryPoints: ['source/cli/bin.ts'], banner: {js: '#!/usr/bin/env node'}, footer: {}}),
	bundle('dist/cli.cjs', program('source/cli/main.ts')),
	bundle('dist/library.cjs', program('source/library/index.ts')),
	bundle('dist/portable-shell.cjs', {
		entryPoints: ['source/system/windows/portable/main.ts'],
		mainFields: ['main'],
		plugins: [aliasDependencies],
	}),
	bundle('dist/ink.cjs', {...packages(inkEntry), inject: ['scripts/build/clock.ts']}),
	...lazyBundles.map(([file, entry]) => bundle(`dist/${file}`, packages(entry))),
]);
checkAllPatched();
chmodSync('dist/bin.cjs', 0o755);
writeFileSync(
	'dist/index.js',
	"import library from './library.cjs';\n\nexport const {parseMenufile, runMenu} = library;\n",
);
// The example scaffolder imports inkmenu by its name, also in a clone.
if (!existsSync('node_modules/inkmenu')) {
	mkdirSync('node_modules/inkmenu');
	writeFileSync('node_modules/inkmenu/package.json', '{"type": "module", "exports": "./index.js"}\n');
	writeFileSync('node_modules/inkmenu/index.js', "export * from '../../dist/index.js';\n");
}
writeFileSync('dist/licenses.txt', notices(inputs.flat()));
writeFileSync('dist/inkmenu.1', manPage(version));

const compiler = ['node_modules/typescript/bin/tsc', '--declaration', '--emitDeclarationOnly', '--noCheck'];
execFileSync(process.execPath, [...compiler, '--outDir', 'dist/all-types'], {stdio: 'inherit'});
for (const name of ['library/index', 'library/options', 'answers/types', 'menufile/menu', 'menufile/result']) {
	cpSync(`dist/all-types/${name}.d.ts`, `dist/types/${name}.d.ts`);
}
rmSync('dist/all-types', {recursive: true});
