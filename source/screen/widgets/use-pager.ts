import {useState} from 'react';
import {characterOf, type Key} from '../../text/keys.js';
import {type EditedLine, edit, lineWith, textOf} from '../../text/line-editor.js';
import type {Snapshot} from '../../text/output/live-text.js';
import {uncolored} from '../../text/sanitize.js';
import {splitAtColors} from '../../text/width.js';
import type {Scroll} from './use-scroll.js';

export type Pager = {
	/** What is being typed after `/`. Until Enter or Esc, all keys belong to it. */
	readonly field?: EditedLine;
	/** What was last looked for, and whether the text lacks it. */
	readonly query: string;
	readonly isMissing: boolean;
	/** Tells whether the key is one of a pager's. */
	readonly handle: (key: Key) => boolean;
};

const distances: Readonly<Record<string, number>> = {
	j: 1,
	k: -1,
	g: Number.NEGATIVE_INFINITY,
	G: Number.POSITIVE_INFINITY,
};

/** Matches a text as it is written, in either case. */
const patternFor = (text: string): RegExp => new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');

/** Puts each match of `query` in a row through `mark`. The row's own colours stay, also within a match. */
export function withMatchesMarked(row: string, query: string, mark: (text: string) => string): string {
	const matches = [...uncolored(row).matchAll(patternFor(query))];
	let offset = 0;
	const marked = splitAtColors(row).map((part, index) => {
		if (index % 2 === 1) return part;
		let [result, done] = ['', 0];
		for (const match of matches) {
			const [from, to] = [Math.max(0, match.index - offset), match.index + match[0].length - offset];
			if (to <= 0 || from >= part.length) continue;
			result += part.slice(done, from) + mark(part.slice(from, to));
			done = to;
		}
		offset += part.length;
		return result + part.slice(done);
	});
	return marked.join('');
}

/** The letters that move through a text, and its search. A search goes on at the other end. */
export function usePager({lines, dropped}: Snapshot, scroll: Scroll): Pager {
	const [field, setField] = useState<EditedLine>();
	// The match's line counts the dropped ones too.
	const [{query, line}, setSearch] = useState({query: '', line: 0});
	const found = line - dropped;

	function find(text: string, step: number): void {
		const pattern = patternFor(text);
		const has = (row: string): boolean => (row.includes('\x1b') ? uncolored(row) : row).search(pattern) >= 0;
		// The last page cannot scroll a match to its top, so a search goes on from the match while that is in view.
		const goesOn = text === query && found >= scroll.first && found < scroll.first + scroll.lines.length;
		const start = (goesOn ? found + step : scroll.first) + lines.length;
		const placeAfter = (count: number): number => (start + count * step + lines.length) % lines.length;
		const count = lines.findIndex((_, index) => has(lines[placeAfter(index)] ?? ''));
		setSearch({query: text, line: count < 0 ? -1 : dropped + placeAfter(count)});
		if (count >= 0) scroll.scrollTo(placeAfter(count), has);
	}

	function handle(key: Key): boolean {
		const letter = characterOf(key);
		const distance = distances[letter];
		if (field) {
			const text = textOf(field) || query;
			if (key.name === 'enter' && text !== '') find(text, 1);
			setField(key.name === 'enter' || key.name === 'escape' ? undefined : edit(field, key));
		} else if (letter === '/') setField(lineWith(''));
		else if (distance !== undefined) scroll.scrollBy(distance);
		else if (query !== '' && letter.toLowerCase() === 'n') find(query, letter === 'n' ? 1 : -1);
		else return false;
		return true;
	}

	return {field, query, isMissing: line < 0, handle};
}
