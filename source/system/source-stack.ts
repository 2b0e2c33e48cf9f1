import {readFileSync} from 'node:fs';
import {SourceMap, type SourceMapPayload} from 'node:module';
import {basename, dirname, join} from 'node:path';
import {brotliDecompressSync} from 'node:zlib';

/** The source maps of all bundles, by their file names, as JSON in Brotli. They are exact to the line. */
export const sourceMapsFile = 'source-maps.json.br';

function sourceMapOf(bundle: string): SourceMapPayload {
	const packed = readFileSync(join(dirname(bundle), sourceMapsFile));
	return JSON.parse(brotliDecompressSync(packed).toString())[basename(bundle)];
}

/** A place in a bundle as a place in the source, with that line's text if the source map has it. */
function sourcePlace(file: string, line: number, column: number): string | undefined {
	const payload = sourceMapOf(file);
	const entry = new SourceMap(payload).findEntry(line - 1, column - 1);
	if (!('originalSource' in entry)) return undefined;
	const {originalSource, originalLine, originalColumn} = entry;
	const text = payload.sourcesContent[payload.sources.indexOf(originalSource)]?.split('\n')[originalLine]?.trim();
	const place = `${originalSource.replace(/^(?:\.\.\/)+/, '')}:${originalLine + 1}:${originalColumn + 1}`;
	return text ? `${place}\n        ${text}` : place;
}

/**
 * An error's stack, with source files and lines in place of the bundles'. Node does not map scripts that the launcher
 * compiles.
 */
export function sourceStack({stack = ''}: Error): string {
	return stack.replace(/^ +at (?:async )?(?:[^(\n]* \()?(.+\.cjs):(\d+):(\d+)\)?$/gm, (frame, file, line, column) => {
		try {
			const place = sourcePlace(file, Number(line), Number(column));
			return place ? `    at ${place}` : frame;
		} catch {
			// That file has no source map.
			return frame;
		}
	});
}
