import {readdirSync, readFileSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import {dirname, join, normalize, sep} from 'node:path';
import {expect, test} from 'vitest';

/** A folder may import only those after it. docs/architecture.md has the same order. */
const order = [
	'library',
	'cli',
	'pack',
	'front-ends',
	'screen',
	'tasks',
	'answers',
	'system',
	'engine',
	'menufile',
	'text',
];

const files = readdirSync('source', {recursive: true})
	.filter(name => /\.tsx?$/.test(name))
	.map(name => {
		const text = readFileSync(join('source', name), 'utf8');
		const imports = [...text.matchAll(/(?:from |import\()'([^']+)'/g)].map(([, path]) =>
			path.startsWith('.') ? normalize(join(dirname(name), path)).replaceAll(sep, '/') : `package:${path}`,
		);
		return {name, folder: name.split(sep)[0], text, imports};
	});
const importsWhere = isWrong =>
	files.flatMap(({name, folder, imports}) =>
		imports.filter(path => isWrong(folder, path)).map(path => `${name} -> ${path}`),
	);

test('source/ has these folders, the architecture page lists them, and test/ mirrors them', () => {
	expect(readdirSync('source')).toEqual(order.toSorted());
	expect(readFileSync('docs/architecture.md', 'utf8').match(/(?<=^\| `)[\w-]+(?=\/` \|)/gm)).toEqual(order);
	expect(readdirSync('test').filter(name => !name.includes('.'))).toEqual([...order, 'fixtures', 'support'].toSorted());
});

test('imports run one way, types too', () => {
	const isUpwards = (folder, path) =>
		!path.startsWith('package:') && order.indexOf(path.split('/')[0]) < order.indexOf(folder);
	expect(importsWhere(isUpwards)).toEqual([]);
});

test("the engine's folders import one way too", () => {
	const layers = ['flow', 'wizard', 'actions', 'questions', 'session', 'parts', 'top', 'values', 'outline'];
	const layerOf = path => [path.split(/[\\/.]/)[1], 'top'].map(name => layers.indexOf(name)).find(index => index >= 0);
	const upwards = files
		.filter(({folder}) => folder === 'engine')
		.flatMap(({name, imports}) =>
			imports
				.filter(path => path.startsWith('engine/') && layerOf(path) < layerOf(name))
				.map(path => `${name} -> ${path}`),
		);
	expect(upwards).toEqual([]);
});

test('only screen/ knows Ink and React', () => {
	expect(importsWhere((folder, path) => folder !== 'screen' && /^package:(?:ink|react)/.test(path))).toEqual([]);
});

test('only system/ knows the operating system, and the rest sees only its top', () => {
	const isBehindTheDoor = /^system\/.*\/|^package:node:(?:child_process|os|tty|net)$/;
	expect(importsWhere((folder, path) => folder !== 'system' && isBehindTheDoor.test(path))).toEqual([]);
	const systemWords = /process\.(?:kill|platform|gete?[ug]id)|['"`]SIG[A-Z]+|\/proc\b|\/dev\/tty|XDG_/;
	expect(files.filter(({folder, text}) => folder !== 'system' && systemWords.test(text)).map(({name}) => name)).toEqual(
		[],
	);
});

test('no file imports itself through other files, types too', () => {
	const moduleOf = path => path.replaceAll(sep, '/').replace(/\.[jt]sx?$/, '');
	const graph = new Map(files.map(({name, imports}) => [moduleOf(name), imports.map(moduleOf)]));
	const cycles = [];
	const visited = new Set();
	const visit = (module, importers) => {
		if (importers.includes(module)) cycles.push([...importers.slice(importers.indexOf(module)), module].join(' -> '));
		if (visited.has(module)) return;
		visited.add(module);
		for (const imported of graph.get(module) ?? []) visit(imported, [...importers, module]);
	};
	for (const module of graph.keys()) visit(module, []);
	expect(cycles).toEqual([]);
});

test('no folder holds more than 20 files', () => {
	const folders = files.map(({name}) => dirname(name));
	const isCrowded = folder => folders.filter(other => other === folder).length > 20;
	expect([...new Set(folders)].filter(isCrowded)).toEqual([]);
});

test('package.json declares every package that the source and the build import', () => {
	const {name, dependencies, devDependencies, optionalDependencies} = JSON.parse(readFileSync('package.json', 'utf8'));
	const declared = [name, ...Object.keys({...dependencies, ...devDependencies, ...optionalDependencies})];
	const scripts = readdirSync('scripts', {recursive: true})
		.filter(file => /\.[jt]s$/.test(file))
		.map(file => readFileSync(join('scripts', file), 'utf8'));
	const specifier = /(?:(?<!['`])\b(?:from|import) |\b(?:import|require)\()'((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/g;
	const imported = [...files.map(({text}) => text), ...scripts].flatMap(text =>
		[...text.matchAll(specifier)].map(([, each]) => each),
	);
	expect(imported).toEqual(expect.arrayContaining(['ink', 'stack-utils', '@alcalzone/ansi-tokenize']));
	expect([...new Set(imported)].filter(each => !declared.includes(each) && !isBuiltin(each))).toEqual([]);
});
