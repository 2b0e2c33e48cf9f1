import {blankCells, draw, textOfCells} from '../paint/cells.js';

type Piece = readonly [column: number, text: string];
type Transformer = (line: string, index: number) => string;

let lastComposed = new Map<string, string>();

/**
 * The build puts this in place of Ink's output stage, which visits every cell on every frame, and misplaces text that
 * overlaps a wide character. It does not clip: the components cut their own text.
 */
export default class Canvas {
	private readonly rows: Piece[][];
	private readonly width: number;

	constructor({width, height}: {readonly width: number; readonly height: number}) {
		this.width = width;
		this.rows = Array.from({length: height}, () => []);
	}

	write(x: number, y: number, text: string, {transformers}: {readonly transformers: readonly Transformer[]}): void {
		const transformed = transformers.reduce((result, transform) => transform(result, 0), text);
		for (const [index, line] of transformed.split('\n').entries())
			if (line !== '') this.rows[y + index]?.push([x, line]);
	}

	get(): {output: string; height: number} {
		const composed = new Map<string, string>();
		const lines = this.rows.map(pieces => {
			const [first] = pieces;
			if (pieces.length <= 1) return first ? ' '.repeat(first[0]) + first[1] : '';
			const key = `${this.width}\n${pieces.flat().join('\n')}`;
			const line = lastComposed.get(key) ?? this.compose(pieces);
			composed.set(key, line);
			return line;
		});
		lastComposed = composed;
		return {output: lines.join('\n'), height: lines.length};
	}

	private compose(pieces: readonly Piece[]): string {
		const cells = blankCells(this.width);
		for (const [column, text] of pieces) draw(cells, column, text);
		return textOfCells(cells);
	}
}
