import {basename} from 'node:path';
import type {Plugin} from 'esbuild';

// These cost start-up time on import, and most runs never call them. Each is loaded at its first call instead.
const lazy: Readonly<Record<string, readonly string[]>> = {
	meow: ['default'],
	'string-width': ['default'],
	'wrap-ansi': ['default'],
	'patch-console': ['default'],
	'terminal-size': ['default'],
	picomatch: ['default'],
	fuzzysort: ['go'],
	'fastest-levenshtein': ['distance'],
	'jsonc-parser': ['parse', 'printParseErrorCode'],
	yaml: ['parse', 'parseDocument'],
	'smol-toml': ['parse'],
	tinyglobby: ['globSync'],
	'@xterm/headless': ['Terminal'],
	'@xterm/addon-unicode11': ['Unicode11Addon'],
	polywasm: ['WebAssembly'],
	'node:crypto': ['createHash'],
	'node:child_process': ['spawn', 'spawnSync', 'execFile'],
	'node:module': ['SourceMap'],
	'node:zlib': ['brotliDecompressSync', 'gzipSync'],
	'node:net': ['Socket'],
	'node:tty': ['isatty', 'ReadStream', 'WriteStream'],
	'node:os': ['homedir', 'tmpdir', 'release', 'constants'],
	'node:timers/promises': ['setTimeout', 'setImmediate'],
};

/** The names in the table that are no functions. */
const objects = ['constants', 'WebAssembly'];

/** Each lazy package is a part of its own: its file in dist/, and its entry. Building one may add another. */
export const lazyParts = new Map<string, string>();

function standIn(file: string, names: readonly string[]): string {
	const exported = (name: string): string => {
		const real = `require('${file}').${name}`;
		const call = /^[A-Z]/.test(name)
			? `function (...all) { return new (${real})(...all); }`
			: `(...all) => ${real}(...all)`;
		const value = objects.includes(name) ? `new Proxy({}, {get: (_, key) => ${real}[key]})` : call;
		return `const _${name} = ${value}; export {_${name} as ${name}};`;
	};
	const asObject = names.includes('default') ? '' : `export default {${names.map(name => `${name}: _${name}`)}};`;
	return names.map(exported).join('') + asObject;
}

/** inkmenu's own files and these packages ask no more of a lazy package than the table has. */
const mayWait = (importer: string, path: string): boolean =>
	!/node_modules[\\/](?!(?:ink|ansi-escapes)[\\/])/.test(importer) ||
	// meow imports `execFile`, and never calls it.
	(path === 'node:child_process' && /node_modules[\\/]meow[\\/]/.test(importer));

export const lazyImports: Plugin = {
	name: 'lazy-imports',
	setup(build) {
		build.onResolve({filter: /./, namespace: 'lazy'}, ({path}) => ({path, external: true}));
		build.onResolve({filter: /^[@a-z]/, namespace: 'file'}, async ({path, importer, kind, resolveDir, pluginData}) => {
			const names = lazy[path];
			if (!names || !mayWait(importer, path)) return undefined;
			if (path.startsWith('node:')) return {path, namespace: 'lazy', pluginData: names};
			// A wrapper is told whose import it serves, since a package may have its own version of another.
			const real = await build.resolve(path, {kind, resolveDir: pluginData?.servedFolder ?? resolveDir});
			const owner = /node_modules[\\/](.*)[\\/]node_modules/.exec(real.path)?.[1];
			const flat = path.replace(/^@(.*)\//, '$1-');
			const file = owner ? `${basename(owner)}.${flat}.cjs` : `${flat}.cjs`;
			const imports = `import {${names.map(name => `${name} as _${name}`)}} from ${JSON.stringify(real.path)};`;
			lazyParts.set(file, `${imports} module.exports = {${names.map(name => `${name}: _${name}`)}};`);
			return {path: `./${file}`, namespace: 'lazy', pluginData: names};
		});
		build.onLoad({filter: /./, namespace: 'lazy'}, ({path, pluginData}) => ({contents: standIn(path, pluginData)}));
	},
};
