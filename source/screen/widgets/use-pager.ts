import {useState} from 'react';
import {characterOf, type Key} from '../../text/keys.js';
import {edit, type Line, lineWith, textOf} from '../../text/line-editor.js';
import type {Scroll} from './use-scroll.js';

export type Pager = {
	/** What is being typed after `/`. Until Enter or Esc, all keys belong to it. */
	readonly field?: Line;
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
export const patternFor = (text: string): RegExp => new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');

/** The letters that move through a text, and its search. A search goes on at the other end. */
export function usePager(lines: readonly string[], scroll: Scroll): Pager {
	const [field, setField] = useState<Line>();
	const [{query, line: found}, setSearch] = useState({query: '', line: 0});

	function find(text: string, step: number): void {
		const pattern = patternFor(text);
		const has = (line: string): boolean => line.search(pattern) >= 0;
		// The last page cannot scroll a match to its top, so a search goes on from the match while that is in view.
		const goesOn = text === query && found >= scroll.first && found < scroll.first + scroll.lines.length;
		const start = (goesOn ? found + step : scroll.first) + lines.length;
		const placeAfter = (count: number): number => (start + count * step + lines.length) % lines.length;
		const count = lines.findIndex((_, index) => has(lines[placeAfter(index)] ?? ''));
		setSearch({query: text, line: count < 0 ? -1 : placeAfter(count)});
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

	return {field, query, isMissing: found < 0, handle};
}
