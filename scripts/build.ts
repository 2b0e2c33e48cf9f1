// Builds dist/: a launcher, the program, and Ink with React apart, so that only a run that draws loads them.
import {execFileSync} from 'node:child_process';
import {chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {resolve} from 'node:path';
import type {Plugin} from 'esbuild';
import {bundle, bundlePart} from './build/bundle.js';
import {importsFromInkPart, inkEntry} from './build/ink-part.js';
import {lazyImports, lazyParts} from './build/lazy.js';
import {writeLibraryEntry} from './build/library-entry.js';
import {manPage} from './build/man-page.js';
import {notices} from './build/notices.js';
import {refuseOldNode} from './build/old-node.js';
import {optionalPty} from './build/optional-pty.js';
import {packSourceMaps} from './build/source-maps.js';
import {wrapImports} from './build/wrap.js';

const {version}: {version: string} = JSON.parse(readFileSync('package.json', 'utf8'));

const buildProgram = (outfile: string, source: string): Promise<string[]> =>
	bundlePart(outfile, {
		entry: `import * as all from './source/${source}'; module.exports = all;`,
		plugins: [optionalPty, lazyImports, importsFromInkPart],
		hasSourceMap: true,
	});

/** Yarn's shell starts its programs through start.ts, which goes around cmd.exe. */
const startPrograms: Plugin = {
	name: 'start-programs',
	setup: build =>
		build.onResolve({filter: /^cross-spawn$/}, ({importer}) =>
			importer.includes('@yarnpkg') ? {path: resolve('source/system/windows/portable/start.ts')} : undefined,
		),
};

rmSync('dist', {recursive: true, force: true});
mkdirSync('dist');
const inputs = await Promise.all([
	bundle('dist/bin.cjs', {
		entryPoints: ['source/cli/bin.ts'],
		format: 'cjs',
		// An old Node must be able to parse the whole file before it can refuse.
		target: 'es2015',
		banner: {js: `#!/usr/bin/env node\n'use strict';\n${refuseOldNode}`},
	}),
	buildProgram('dist/cli.cjs', 'cli/main.ts'),
	buildProgram('dist/library.cjs', 'library/index.ts'),
	bundle('dist/portable-shell.cjs', {
		entryPoints: ['source/system/windows/portable/main.ts'],
		format: 'cjs',
		mainFields: ['main'],
		plugins: [startPrograms],
	}),
]);
const plugins = [wrapImports, lazyImports];
const globals = ['fetch', 'performance', 'segmenter', 'web-assembly'].map(name => `scripts/build/globals/${name}.ts`);
inputs.push(await bundlePart('dist/ink.cjs', {entry: inkEntry(), plugins, globals, isAsync: true, hasSourceMap: true}));
for (const [file, entry] of lazyParts) inputs.push(await bundlePart(`dist/${file}`, {entry, plugins}));
packSourceMaps('dist');
chmodSync('dist/bin.cjs', 0o755);
cpSync('source/pack/script', 'dist/pack', {recursive: true});
writeLibraryEntry(['library.cjs', 'ink.cjs', ...lazyParts.keys()]);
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
