import {type Entry, type Report, valueStart} from './diagnostics.js';
import {type Draft, draftOf} from './draft.js';

/** Where the command starts in the value of an `item` line, or 0 if it has none. */
export const commandStart = (value: string): number => /^.*?:[^\S\n]+/.exec(value)?.[0].length ?? 0;

/** What `item LABEL: COMMAND` stands for. */
export function oneLineItem(entry: Entry, report: Report): Draft {
	const start = commandStart(entry.value);
	const label = entry.value.slice(0, start).trimEnd().slice(0, -1).trimEnd();
	const command = entry.value.slice(start);
	if (label === '' || command === '') {
		const forms = 'write "item LABEL: COMMAND", with a space after the colon. A longer item starts with "begin item".';
		report.error(entry, forms, valueStart(entry));
	}
	const line = (key: string, value: string): Entry => ({...entry, key, value});
	const name = /^\S+$/.test(label) ? {name: line('name', label)} : {};
	const keys = {...name, label: line('label', label), command: line('command', command)};
	return {...draftOf('item', entry), keys, types: new Set(['pause'])};
}
