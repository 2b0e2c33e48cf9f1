import {resolve, sep} from 'node:path';
import type {Plugin} from 'esbuild';

// These cost start-up time on import, and most runs never call them. Each is loaded at its first call instead.
const lazy: Readonly<Record<string, readonly string[]>> = {
	meow: ['default'],
	'string-width': ['default'],
	'wrap-ansi': ['default'],
	picomatch: ['default'],
	fuzzysort: ['go'],
	'fastest-levenshtein': ['distance'],
	'jsonc-parser': ['parse', 'printParseErrorCode'],
	yaml: ['parse'],
	'smol-toml': ['parse'],
	tinyglobby: ['globSync'],
	'node:crypto': ['createHash'],
	'node:child_process': ['spawn', 'spawnSync'],
	'node:net': ['Socket'],
	'node:tty': ['isatty', 'ReadStream', 'WriteStream'],
	'node:os': ['homedir', 'tmpdir', 'constants'],
	'node:timers/promises': ['setTimeout', 'setImmediate'],
};

const isBuiltIn = (path: string) => path.startsWith('node:');
const fileOf = (path: string) => (isBuiltIn(path) ? path : `./${path}.cjs`);

/** Each lazy package is a bundle of its own: the file, and its entry's code. */
export const lazyBundles: readonly (readonly [file: string, entry: string])[] = Object.keys(lazy)
	.filter(path => !isBuiltIn(path))
	.map(path => [fileOf(path), `export {${lazy[path]}} from '${path}';`]);

function standIn(path: string): string {
	const names = lazy[path] ?? [];
	const exported = (name: string): string => {
		const real = `require('${fileOf(path)}').${name}`;
		const call = /^[A-Z]/.test(name)
			? `function (...all) { return new (${real})(...all); }`
			: `(...all) => ${real}(...all)`;
		const value = name === 'constants' ? `new Proxy({}, {get: (_, key) => ${real}[key]})` : call;
		return `const _${name} = ${value}; export {_${name} as ${name}};`;
	};
	const asObject = names.includes('default') ? '' : `export default {${names.map(name => `${name}: _${name}`)}};`;
	return names.map(exported).join('') + asObject;
}

export const lazyImports: Plugin = {
	name: 'lazy-imports',
	setup(build) {
		build.onResolve({filter: /./, namespace: 'lazy'}, ({path}) => ({path, external: true}));
		build.onResolve({filter: /^[a-z]/, namespace: 'file'}, ({path, importer}) =>
			path in lazy && importer.startsWith(resolve('source') + sep) ? {path, namespace: 'lazy'} : undefined,
		);
		build.onLoad({filter: /./, namespace: 'lazy'}, ({path}) => ({contents: standIn(path)}));
	},
};
