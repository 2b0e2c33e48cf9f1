import {useMemo, useState} from 'react';
import type {QuestionOf} from '../../../engine/front-end.js';
import {commonStart, listFolder, type PathEntry} from '../../../engine/questions/paths.js';
import type {Key} from '../../../text/keys.js';
import {edit, type Line, lineOffering, lineWith, textOf} from '../../../text/line-editor.js';
import {splitPath} from '../../../text/paths.js';
import {clamp, distanceOf} from '../../hooks/use-list-window.js';

export type PathPicker = {
	readonly line: Line;
	/** What the folder in the field holds, as far as it starts with the name typed so far. */
	readonly entries: readonly PathEntry[];
	/** Why the folder cannot be listed. */
	readonly problem?: string;
	/** The highlighted entry; -1 while the field has the focus. */
	readonly cursor: number;
	/** Goes into a folder, or picks a file. */
	readonly open: (entry: PathEntry) => void;
	readonly handle: (key: Key, pageSize: number) => void;
};

/** A path that is typed, completed with Tab, or browsed to. */
export function usePath(question: QuestionOf<'file' | 'directory'>, pick: (path: string) => void): PathPicker {
	const [{line, cursor}, setState] = useState({line: lineOffering(question.value, question.isSelected), cursor: -1});
	const text = textOf(line);
	const [folder, name] = splitPath(text);
	const listing = useMemo(() => listFolder(folder, question), [folder, question]);
	const entries = useMemo(() => listing.startingWith(name), [listing, name]);
	const type = (path: string): void => setState({line: lineWith(path), cursor: -1});

	function open(entry: PathEntry): void {
		if (entry.isFolder && entry.name !== '.') type(entry.path);
		else pick(entry.path);
	}

	function complete(): void {
		const candidates = entries.filter(entry => !entry.isLandmark).map(entry => entry.path);
		const completed = entries[cursor]?.path ?? commonStart(candidates);
		if (cursor >= 0 || completed.length > text.length) type(completed);
		else if (line.isSelected) type(text);
	}

	function handle(key: Key, pageSize: number): void {
		const isForField = cursor < 0 && (key.name === 'home' || key.name === 'end');
		const distance = isForField ? undefined : distanceOf(key, pageSize);
		const highlighted = entries[cursor];
		if (distance !== undefined)
			setState({line: {...line, isSelected: false}, cursor: clamp(cursor + distance, -1, entries.length - 1)});
		else if (key.name === 'tab') complete();
		else if (key.name === 'enter' && highlighted) open(highlighted);
		else if (key.name === 'enter') pick(text);
		else if (edit(line, key) !== line) setState({line: edit(line, key), cursor: -1});
	}

	return {line, entries, problem: listing.problem, cursor, open, handle};
}
