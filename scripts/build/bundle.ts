import {readFileSync, writeFileSync} from 'node:fs';
import {type BuildOptions, build, type Plugin} from 'esbuild';
import {facades} from './facades.js';

const {version}: {version: string} = JSON.parse(readFileSync('package.json', 'utf8'));

const common = {
	absWorkingDir: process.cwd(),
	bundle: true,
	platform: 'node',
	target: 'node20',
	mainFields: ['module', 'main'],
	minify: !process.env.INKMENU_READABLE_BUILD,
	legalComments: 'none',
	logLevel: 'warning',
	logOverride: {'commonjs-variable-in-esm': 'silent'},
	define: {
		'process.env.NODE_ENV': '"production"',
		'import.meta': 'importMeta',
		INKMENU_VERSION: JSON.stringify(version),
	},
	inject: ['scripts/build/globals/import-meta.ts'],
} satisfies BuildOptions;

/** Writes one file, and resolves to the files that went into it. */
export async function bundle(outfile: string, options: BuildOptions): Promise<string[]> {
	// Escaping shifts the rest of a line against the source map, so lines are kept short.
	const {metafile} = await build({...common, lineLimit: 500, outfile, ...options, metafile: true});
	// esbuild leaves regular expressions as they are, and one character beyond ASCII doubles the source's memory.
	const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[^\0-\x7f]/g, escaped));
	return Object.entries(metafile.outputs[outfile]?.inputs ?? {}).flatMap(([path, used]) =>
		used.bytesInOutput ? path : [],
	);
}

/** A file of dist/ that is loaded by itself. */
export type Part = {
	/** A module that sets `module.exports`. */
	readonly entry: string;
	readonly plugins: readonly Plugin[];
	/** Allows a top-level `await`. The part then exports a promise. */
	readonly isAsync?: boolean;
	/** Files whose exports take the place of globals. */
	readonly globals?: readonly string[];
	readonly hasSourceMap?: boolean;
};

/**
 * Writes a part as one function of `module`, `require` and `__dirname`, which are all that it needs from its loader.
 * V8's code cache takes only scripts, so no `import` or `export` is left. The format is ESM for the sake of `await`.
 */
export function bundlePart(outfile: string, part: Part): Promise<string[]> {
	// Required, a part exports the function. Compiled by the launcher, it is the function: wrapping it there would copy it.
	const start = "(run => typeof module == 'object' ? module.exports = run : run)";
	const [before, after] = part.isAsync
		? ['module.exports = (async module => {', 'return module.exports})({})']
		: ['', ''];
	return bundle(outfile, {
		// Without an `export`, esbuild would take the entry for CommonJS.
		stdin: {contents: `${part.entry} export {};`, resolveDir: '.'},
		format: 'esm',
		supported: {'dynamic-import': false},
		// The second pair of brackets makes V8 compile the function at once, and not read it twice.
		banner: {js: `${start}((function (module, require, __dirname) {'use strict'; ${before}`},
		footer: {js: `${after}}))`},
		inject: [...common.inject, ...(part.globals ?? [])],
		plugins: [...part.plugins, facades],
		sourcemap: part.hasSourceMap && 'external',
	});
}
