import {useMemo, useState} from 'react';
import {fuzzySearch} from '../../text/fuzzy.js';
import type {Key} from '../../text/keys.js';
import {edit, type Line, lineWith, textOf} from '../../text/line-editor.js';
import {clamp, distanceOf} from './use-list-window.js';

export type Search<Entry> = {
	readonly query: Line;
	/** The best first; all entries, in their order, while nothing is typed. */
	readonly matches: readonly Entry[];
	readonly cursor: number;
	/** Moves through the matches, or edits the query. */
	readonly handle: (key: Key, pageSize: number) => void;
	/** Shows all entries again, with the cursor on the same one. */
	readonly clear: () => void;
};

/** A list that is narrowed by typing. `describe` must stay the same function. */
export function useSearch<Entry>(
	entries: readonly Entry[],
	describe: (entry: Entry) => string,
	start = 0,
): Search<Entry> {
	const [{query, cursor}, setState] = useState({query: lineWith(''), cursor: start});
	const text = textOf(query);
	const search = useMemo(() => fuzzySearch(entries, describe), [entries, describe]);
	const matches = useMemo(() => search(text), [search, text]);

	function handle(key: Key, pageSize: number): void {
		const distance = distanceOf(key, pageSize);
		if (distance !== undefined) setState({query, cursor: clamp(cursor + distance, 0, matches.length - 1)});
		else {
			const edited = edit(query, key);
			setState({query: edited, cursor: textOf(edited) === text ? cursor : 0});
		}
	}

	function clear(): void {
		setState({query: lineWith(''), cursor: Math.max(0, entries.indexOf(matches[cursor] as Entry))});
	}

	return {query, matches, cursor, handle, clear};
}
