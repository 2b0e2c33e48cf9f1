import {type ReactElement, useMemo, useState} from 'react';
import {cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import {lineOffering, textOf} from '../../../text/line-editor.js';
import {cursorRow, editLines, rowWrapper} from '../../../text/lines-editor.js';
import type {Hint} from '../../context.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useListWindow} from '../../hooks/use-list-window.js';
import {useLook} from '../../hooks/use-look.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {escapeHints} from '../../widgets/hint-bar.js';
import {overflowNote, unseenRows} from '../../widgets/overflow.js';
import {roomInField, TextField} from '../../widgets/text-field.js';
import {type PromptProps, proseOf} from '../props.js';

/** A text of several lines. */
export function MultilinePrompt({question, reply}: PromptProps<'text'>): ReactElement {
	const screen = useScreen();
	const look = useLook();
	const {Dialog, tallest} = look;
	const {page, password, placeholder} = question;
	const {ref, width, height} = useRoom();
	const [whole, setWhole] = useState(lineOffering(question.value, question.isSelected));
	// The last cell of a row is the cursor's.
	const rowWidth = Math.max(1, roomInField(look, width) - 1);
	const wrap = useMemo(() => rowWrapper(rowWidth, password), [rowWidth, password]);
	const text = textOf(whole);
	const rows = useMemo(() => wrap(text), [wrap, text]);
	// An editor can run commands, and would leave a password in its swap file.
	const hasEditor = !screen.isLocked && !password;

	useKeys(key => {
		if (key.name === 'enter' && !key.breaksLine) reply(text);
		else if (key.name === 'ctrl-o' && hasEditor) reply({unsent: text, wantsEditor: true});
		else if (leavesBox(key, page.step)) reply(cancelWith(question, text));
		else setWhole(editLines(whole, key, rows));
	});

	const current = cursorRow(whole, rows);
	const first = useListWindow(rows.length, height, current);
	const hints: Hint[] = [
		['Enter', 'to-accept'],
		['Alt-Enter', 'to-break-line'],
	];
	if (hasEditor) hints.push(['Ctrl-O', 'to-edit']);
	return (
		<Dialog
			{...proseOf(question)}
			body={{ref, width: 64, height: tallest(screen.size.rows).lines}}
			hints={[...hints, ...escapeHints(page)]}
			footnote={overflowNote(unseenRows(first, height, rows.length), screen)}
		>
			{Array.from({length: height}, (_, row) => {
				const {start = 0, text: shown = ''} = rows[first + row] ?? {};
				const hasFocus = first + row === current;
				const split = hasFocus ? whole.before.length - start : shown.length;
				return (
					<TextField
						key={row}
						line={{before: shown.slice(0, split), after: shown.slice(split), isSelected: whole.isSelected}}
						width={width}
						mark={screen.glyphs.vertical}
						isPassword={password}
						hasFocus={hasFocus}
						placeholder={text === '' && row === 0 ? placeholder : undefined}
					/>
				);
			})}
		</Dialog>
	);
}
