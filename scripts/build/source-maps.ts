// Standard source maps would be most of the package, which every first `npx` has to download.
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import type {SourceMapPayload} from 'node:module';
import {join} from 'node:path';
import {brotliCompressSync, constants} from 'node:zlib';
import {decode, encode, type SourceMapSegment} from '@jridgewell/sourcemap-codec';
import {sourceMapsFile} from '../../source/system/source-stack.js';

/** Keeps only the places where another line of the source starts. */
function byLines(segments: readonly SourceMapSegment[]): SourceMapSegment[] {
	return segments.flatMap(([column, source, line, start], index): SourceMapSegment[] => {
		const before = segments[index - 1];
		if (source === undefined || line === undefined || start === undefined) return [];
		return before?.[1] === source && before[2] === line ? [] : [[column, source, line, start]];
	});
}

/** A map with every file and line. Of inkmenu's own files, it has the text of each line that a stack can name. */
function slimmed(map: SourceMapPayload): SourceMapPayload {
	const mappings = decode(map.mappings).map(byLines);
	const mapped = new Set(mappings.flat().map(([, source, line]) => `${source}:${line}`));
	const textOf = (whole: string, source: number): string =>
		whole
			.split('\n')
			.map((text, line) => (mapped.has(`${source}:${line}`) ? text.trim() : ''))
			.join('\n');
	const sourcesContent = map.sourcesContent.map((whole, source) =>
		map.sources[source]?.startsWith('../source/') ? textOf(whole, source) : '',
	);
	return {...map, names: [], mappings: encode(mappings), sourcesContent};
}

/** Replaces a folder's source maps with one file. Unlike gzip, Brotli stores the text that they share only once. */
export function packSourceMaps(folder: string): void {
	const maps: Record<string, SourceMapPayload> = {};
	for (const name of readdirSync(folder).filter(each => each.endsWith('.map'))) {
		maps[name.slice(0, -'.map'.length)] = slimmed(JSON.parse(readFileSync(join(folder, name), 'utf8')));
		rmSync(join(folder, name));
	}
	const params = {[constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24};
	writeFileSync(join(folder, sourceMapsFile), brotliCompressSync(JSON.stringify(maps), {params}));
}
