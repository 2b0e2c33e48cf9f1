import {useState} from 'react';
import type {FieldPage, FieldRow, PageReply} from '../../../engine/field-page.js';
import {isPath} from '../../../engine/wizard/page/entries.js';
import {characterOf, type Key} from '../../../text/keys.js';
import {type EditedLine, edit, lineOffering, textOf} from '../../../text/line-editor.js';
import {isYes} from '../../../text/truth.js';
import type {Hint} from '../../context.js';
import {useKeys} from '../../hooks/use-keys.js';
import {distanceOf} from '../../hooks/use-list-window.js';
import {useScreen} from '../../hooks/use-screen.js';
import {escapeHints} from '../../widgets/hint-bar.js';

type Options = {
	readonly fields: FieldPage;
	readonly reply: (reply: PageReply) => void;
	readonly pageSize: number;
	/** The row that a click hit. */
	readonly rowAt: (key: Key) => number | undefined;
};

const tabs: Readonly<Record<string, number>> = {tab: 1, 'shift-tab': -1};
const sideways: Readonly<Record<string, number>> = {right: 1, left: -1};
const letters: Readonly<Record<string, number>> = {j: 1, k: -1};

/** The text under the cursor, as it is being edited. Each new showing of the page starts it afresh. */
function useLine(fields: FieldPage): [EditedLine | undefined, (line: EditedLine) => void] {
	const [edited, setEdited] = useState<{fields: FieldPage; line: EditedLine}>();
	const text = fields.rows[fields.cursor]?.text;
	const line = edited?.fields === fields ? edited.line : text && lineOffering(text.value, text.isSelected);
	return [line, next => setEdited({fields, line: next})];
}

function hintsFor({item, role, cycles}: FieldRow, leftRight: string): Hint[] {
	const next: Hint = ['Enter', 'to-go-on'];
	if (role === 'text' || role === 'repeat') return isPath(item) ? [next, ['Ctrl-O', 'to-browse']] : [next];
	if (role === 'continue') return [['Enter', 'to-continue']];
	if (role === 'switch' && item.kind !== 'radio') return [['Space', cycles ? 'to-switch' : 'to-tick'], next];
	return [
		['Enter', role === 'box' ? 'to-change' : 'to-select'],
		...(cycles ? [[leftRight, 'to-switch'] as const] : []),
	];
}

/** What each key does on a page of fields, and the hints that say so. In a text field, every letter is text. */
export function usePageKeys({fields, reply, pageSize, rowAt}: Options): {line?: EditedLine; hints: Hint[]} {
	const {glyphs} = useScreen();
	const {page, rows, cursor} = fields;
	const current = rows[cursor] as FieldRow;
	const [line, setLine] = useLine(fields);
	const send = (what: PageReply): void => reply({...what, typed: line && textOf(line)});

	function activate(row: number): void {
		const role = rows[row]?.role ?? 'label';
		if (role !== 'label') send({action: rows[row]?.text ? 'move' : 'open', row});
	}

	function handleLetter(text: string): void {
		const hotkey = rows.findIndex(({item, role}) => role !== 'continue' && item.hotkey?.toLowerCase() === text);
		const isOn = isYes(page.variables.peek(current.item.name) ?? '');
		const isYesOrNo = current.item.kind === 'yesno' && (text === 'y' || text === 'n');
		if (isYesOrNo && isOn !== (text === 'y')) send({action: 'cycle'});
		else if (text === ' ') activate(cursor);
		else if (hotkey >= 0 && !isYesOrNo) activate(hotkey);
		else if (letters[text]) send({action: 'move', distance: letters[text]});
	}

	function handle(key: Key): void {
		const isForLine = line && (key.name === 'home' || key.name === 'end');
		const distance = isForLine ? undefined : (tabs[key.name] ?? distanceOf(key, pageSize));
		const clicked = rowAt(key);
		const isAtTop = rows.findIndex(({role}) => role !== 'label') === cursor;
		if (key.name === 'escape' || (key.name === 'shift-tab' && isAtTop && page.step?.escape === 'back')) {
			if (page.step?.escape !== 'none') send({action: 'back'});
		} else if (clicked !== undefined) activate(clicked);
		else if (distance !== undefined) send({action: 'move', distance});
		else if (key.name === 'enter') send({action: 'enter'});
		else if (key.name === 'ctrl-o' && isPath(current.item)) send({action: 'open'});
		else if (line) setLine(edit(line, key));
		else if (current.cycles && sideways[key.name]) send({action: 'cycle', distance: sideways[key.name]});
		else if (characterOf(key) !== '') handleLetter(characterOf(key).toLowerCase());
	}

	useKeys(handle, {takesWords: line !== undefined});
	return {line, hints: [...hintsFor(current, glyphs.leftRight), [glyphs.upDown, 'to-move'], ...escapeHints(page)]};
}
