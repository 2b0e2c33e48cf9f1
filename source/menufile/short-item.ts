// The short form of an item: an `item LABEL: COMMAND` line, and the keys that are indented below it.
import {type Entry, indentOf, valueStart} from './diagnostics.js';
import {type Draft, draftOf} from './draft.js';
import type {Recovery} from './mistakes/recovery.js';

/** Where the command starts in the value of an `item` line, or 0 if it has none. */
export const commandStart = (value: string): number => /^.*?:[^\S\n]+/.exec(value)?.[0].length ?? 0;

/** Whether a line is indented deeper than another. It is `unclear` if that depends on the width of a tab. */
export function depthBelow(upper: Entry, lower: Entry): 'deeper' | 'not deeper' | 'unclear' {
	const [above, below] = [indentOf(upper), indentOf(lower)];
	if (above.startsWith(below)) return 'not deeper';
	return below.startsWith(above) ? 'deeper' : 'unclear';
}

/** An item with the label and command of its `item` line. */
export function openShortItem(entry: Entry): Draft {
	const start = commandStart(entry.value);
	const label = (start > 0 ? entry.value.slice(0, start).trimEnd() : entry.value).replace(/:$/, '').trimEnd();
	const line = (key: string, value: string): Entry => ({...entry, key, value});
	const draft = draftOf('item', entry);
	if (/^\S+$/.test(label)) draft.keys.name = line('name', label);
	draft.keys.label = line('label', label);
	if (start > 0) draft.keys.command = line('command', entry.value.slice(start));
	return draft;
}

/** Whether a key's value comes from the `item` line itself. */
export const isOnItemLine = ({opener}: Draft, entry?: Entry): boolean =>
	opener.key === 'item' && entry?.start === opener.start;

/** Whether an `end` is indented as if it closed a short item, and not the block around it. */
export const isItsEnd = (item: Draft, end: Entry, block: Draft): boolean =>
	indentOf(end) === indentOf(item.opener) && (block.scope === 'file' || depthBelow(block.opener, end) === 'deeper');

/** Completes an item after its last key. A line that stands alone needs a command. */
export function closeShortItem(draft: Draft, hasKeys: boolean, recovery: Recovery): Draft {
	const {opener, keys, types} = draft;
	const lacksLabel = !keys.label?.value && isOnItemLine(draft, keys.label);
	if (lacksLabel || !(keys.command?.value || hasKeys)) {
		const forms = 'write "item LABEL: COMMAND", with a space after the colon, or indent the item\'s keys below it.';
		recovery.structureError(opener, forms, valueStart(opener));
	}
	// A progress step shows its own result.
	if (keys.command?.value && !types.has('progress')) draft.types = new Set([...types, 'pause']);
	return draft;
}
