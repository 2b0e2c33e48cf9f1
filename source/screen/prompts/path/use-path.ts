import {isAbsolute} from 'node:path';
import {useMemo, useState} from 'react';
import type {QuestionOf} from '../../../engine/front-end.js';
import {commonStart, listFolder, type PathEntry} from '../../../engine/questions/paths.js';
import {meantPath, pathExists} from '../../../engine/questions/typed.js';
import type {Key} from '../../../text/keys.js';
import {type EditedLine, edit, lineOffering, lineWith, textOf} from '../../../text/line-editor.js';
import {splitPath} from '../../../text/paths.js';
import {clamp, distanceOf} from '../../hooks/use-list-window.js';

export type PathPicker = {
	readonly line: EditedLine;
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

/** The path of a file that was dragged in, which is a paste that is escaped or quoted, or has a final space. */
function draggedPath({name, text}: Key, question: QuestionOf<'file' | 'directory'>): string | undefined {
	if (name !== 'paste') return undefined;
	const path = meantPath(text, question);
	return path !== text.replace(/[\r\n]/g, '') && isAbsolute(path) && pathExists(path, question) ? path : undefined;
}

/** A path that is typed, dragged in, completed with Tab, or browsed to. */
export function usePath(question: QuestionOf<'file' | 'directory'>, accept: (path: string) => void): PathPicker {
	const [{line, cursor}, setState] = useState({line: lineOffering(question.value, question.isSelected), cursor: -1});
	const text = textOf(line);
	// The list follows what Enter would take, since some terminals type a dragged path key by key.
	const meant = useMemo(() => meantPath(text, question), [text, question]);
	const [folder, name] = splitPath(meant);
	const listing = useMemo(() => listFolder(folder, question), [folder, question]);
	const spaces = text.slice(text.trimEnd().length);
	const entries = useMemo(() => {
		// A final space may be the middle of a name.
		const longer = spaces === '' ? [] : listing.startingWith(name + spaces);
		return longer.length > 0 ? longer : listing.startingWith(name);
	}, [listing, name, spaces]);
	const type = (path: string): void => setState({line: lineWith(path), cursor: -1});

	function open(entry: PathEntry): void {
		if (entry.isFolder && entry.name !== '.') type(entry.path);
		else accept(entry.path);
	}

	function complete(): void {
		const candidates = entries.filter(entry => !entry.isLandmark).map(entry => entry.path);
		const completed = entries[cursor]?.path ?? commonStart(candidates);
		if (cursor >= 0 || completed.normalize().length > meant.normalize().length) type(completed);
		else if (line.isSelected) type(text);
	}

	function handle(key: Key, pageSize: number): void {
		const isForField = cursor < 0 && (key.name === 'home' || key.name === 'end');
		const distance = isForField ? undefined : distanceOf(key, pageSize);
		const highlighted = entries[cursor];
		const dragged = draggedPath(key, question);
		if (dragged !== undefined) type(dragged);
		else if (distance !== undefined)
			setState({line: {...line, isSelected: false}, cursor: clamp(cursor + distance, -1, entries.length - 1)});
		else if (key.name === 'tab') complete();
		else if (key.name === 'enter' && highlighted) open(highlighted);
		else if (key.name === 'enter') accept(text);
		else if (edit(line, key) !== line) setState({line: edit(line, key), cursor: -1});
	}

	return {line, entries, problem: listing.problem, cursor, open, handle};
}
