import {useEffect, useMemo, useState} from 'react';
import {fuzzySearch, type Searched} from '../../text/fuzzy.js';
import type {Key} from '../../text/keys.js';
import {type EditedLine, edit, lineWith, textOf} from '../../text/line-editor.js';
import {distanceOf, nearestOpen} from './use-list-window.js';

export type Search<Entry> = {
	readonly query: EditedLine;
	/** The best first; all entries, in their order, while nothing is typed. */
	readonly matches: readonly Entry[];
	/** The highlighted match; -1 if there is none. */
	readonly cursor: number;
	/** Moves through the matches, or edits the query. */
	readonly handle: (key: Key, pageSize: number) => void;
	/** Shows all entries again, with the cursor on the same one. */
	readonly clear: () => void;
};

/** The first cursor and query, and which entries the cursor can stand on. */
type Options<Entry> = {readonly start?: number; readonly typed?: string; readonly isOpen?: (entry: Entry) => boolean};

const mostToPrepareAtOnce = 10_000;

/** A list that is narrowed by typing. `searched` must stay the same object. */
export function useSearch<Entry>(
	entries: readonly Entry[],
	searched: Searched<Entry>,
	{start = 0, typed = '', isOpen = () => true}: Options<Entry> = {},
): Search<Entry> {
	const [{query, cursor: wanted}, setState] = useState({query: lineWith(typed), cursor: start});
	const text = textOf(query);
	const {search, prepare} = useMemo(() => fuzzySearch(entries, searched), [entries, searched]);
	// Prepares the search after the list is drawn, and in slices, so that keys are not delayed.
	useEffect(() => {
		const step = (): void => {
			if (prepare(mostToPrepareAtOnce)) timer.refresh();
		};
		const timer = setTimeout(step, 1);
		return () => clearTimeout(timer);
	}, [prepare]);
	const matches = useMemo(() => search(text), [search, text]);
	const cursor = nearestOpen(matches, wanted, 1, isOpen);

	function handle(key: Key, pageSize: number): void {
		const distance = distanceOf(key, pageSize);
		if (distance !== undefined)
			setState({query, cursor: nearestOpen(matches, cursor + distance, Math.sign(distance), isOpen)});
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
