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

type Options<Entry> = {
	/** The first cursor and query. */
	readonly start?: number;
	readonly typed?: string;
	/** Whether the cursor can stand on an entry. */
	readonly isOpen?: (entry: Entry) => boolean;
	/** What the cursor stays on when the entries change. */
	readonly identityOf?: (entry: Entry) => unknown;
	/** Adds rows that the query itself makes. It must stay the same function. */
	readonly amend?: (matches: readonly Entry[], text: string, entries: readonly Entry[]) => readonly Entry[];
};

const mostToPrepareAtOnce = 10_000;

/** A list that is narrowed by typing. `searched` must stay the same object. */
export function useSearch<Entry>(
	entries: readonly Entry[],
	searched: Searched<Entry>,
	{start = 0, typed = '', isOpen = () => true, identityOf = entry => entry, amend}: Options<Entry> = {},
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
	const matches = useMemo(() => amend?.(search(text), text, entries) ?? search(text), [search, text, amend, entries]);
	const cursor = nearestOpen(matches, wanted, 1, isOpen);
	const [shown, setShown] = useState({search, entries});
	if (shown.search !== search) {
		const before = amend?.(shown.search(text), text, shown.entries) ?? shown.search(text);
		const entry = before[nearestOpen(before, wanted, 1, isOpen)];
		const moved = entry === undefined ? -1 : matches.findIndex(each => identityOf(each) === identityOf(entry));
		setShown({search, entries});
		if (moved >= 0) setState({query, cursor: moved});
	}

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
