// Puts the files of wrappers/ between a package and what it imports. No file of a package is changed.
import {readFileSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {type Plugin, transform} from 'esbuild';

/** For each importing package, the wrapper that it gets for an import. Each wrapper says why it is there. */
const wrappers: Readonly<Record<string, Readonly<Record<string, string>>>> = {
	ink: {
		// These keep Ink off the terminal, its signals and the environment.
		'node:process': 'process',
		'signal-exit': 'signal-exit',
		// These give the same answers as what they wrap.
		'string-width': 'string-width',
		'slice-ansi': 'slice-ansi',
		'stack-utils': 'stack-utils',
		'./sanitize-ansi.js': 'sanitize-ansi',
		'@alcalzone/ansi-tokenize': 'ansi-tokenize',
		'./measure-text.js': 'measure-text',
		'./wrap-text.js': 'wrap-text',
	},
	'is-in-ci': {'node:process': 'process'},
	'restore-cursor': {'signal-exit': 'signal-exit'},
	chalk: {'#supports-color': 'supports-color'},
	'widest-line': {'string-width': 'string-width'},
	'cli-truncate': {'string-width': 'string-width', 'slice-ansi': 'slice-ansi'},
	'wrap-ansi': {'string-width': 'string-width'},
};

const packageOf = (file: string): string => /.*node_modules[\\/]([^\\/]+)/.exec(file)?.[1] ?? '';

export const wrapImports: Plugin = {
	name: 'wrap-imports',
	setup(build) {
		build.onResolve({filter: /./, namespace: 'file'}, ({path, importer, resolveDir}) => {
			// Ink loads React's developer tools only for DEV=true, which it never sees.
			if (packageOf(importer) === 'ink' && path === './devtools.js') return {path, external: true};
			const name = wrappers[packageOf(importer)]?.[path];
			return name ? {path: resolve(`scripts/build/wrappers/${name}.ts`), pluginData: {servedFolder: resolveDir}} : null;
		});
		build.onLoad({filter: /[\\/]wrappers[\\/][\w-]+\.ts$/}, ({path, pluginData}) => ({
			contents: readFileSync(path),
			loader: 'ts',
			pluginData,
		}));

		// `import load from 'fresh:FILE'` gives a function that runs a file of Ink's anew, and returns its default export.
		build.onResolve({filter: /^fresh:/}, ({path}) => ({
			path: resolve('node_modules', path.slice('fresh:'.length)),
			suffix: '?fresh',
		}));
		build.onLoad({filter: /\.js$/}, async ({path, suffix}) => {
			if (suffix !== '?fresh') return undefined;
			const {code} = await transform(readFileSync(path), {format: 'cjs'});
			const contents = `export default (module = {}) => {${code}\nreturn module.exports.default};`;
			return {contents, resolveDir: dirname(path)};
		});
	},
};
