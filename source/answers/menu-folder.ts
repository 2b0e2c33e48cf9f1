// A packed script unpacks to a new folder at each run, so saved answers hold a placeholder for that folder.
import {unpackedFilesAround} from '../system/packed.js';
import type {Preset} from './preset.js';
import type {Answers} from './types.js';

const mark = '${INKMENU_DIR}';

function withTexts<Value>(value: Value, change: (text: string) => string): Value | string | string[] {
	if (typeof value === 'string') return change(value);
	return Array.isArray(value) ? value.map(change) : value;
}

/** The answers with the mark in place of the menufile's folder, if that folder is a packed script's. */
export function withFolderMark(answers: Answers, folder: string): Answers {
	const top = unpackedFilesAround(folder);
	if (top === undefined) return answers;
	const markOfTop = mark + folder.slice(top.length).replace(/[^/]+/g, '..');
	const marked = (text: string): string => text.split(folder).join(mark).split(top).join(markOfTop);
	return Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, withTexts(answer, marked)]));
}

/** An answer file's preset with the menufile's folder in place of the mark. */
export const withFolder = (preset: Preset, folder: string): Preset => ({
	...preset,
	value: withTexts(preset.value, text => text.split(mark).join(folder)),
});
