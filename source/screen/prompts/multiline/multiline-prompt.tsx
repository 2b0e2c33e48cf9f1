import {type ReactElement, useState} from 'react';
import {cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import {lineWith, textOf} from '../../../text/line-editor.js';
import {editLines} from '../../../text/lines-editor.js';
import type {Hint} from '../../context.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useListWindow} from '../../hooks/use-list-window.js';
import {useLook} from '../../hooks/use-look.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {escapeHints} from '../../widgets/hint-bar.js';
import {overflowNote, unseenRows} from '../../widgets/overflow.js';
import {TextField} from '../../widgets/text-field.js';
import {type PromptProps, proseOf} from '../props.js';

/** A text of several lines. */
export function MultilinePrompt({question, reply}: PromptProps<'text'>): ReactElement {
	const screen = useScreen();
	const {Dialog, tallest} = useLook();
	const {page, password, placeholder} = question;
	const {ref, width, height} = useRoom();
	const [whole, setWhole] = useState(lineWith(question.value));
	// An editor can run commands, and would leave a password in its swap file.
	const hasEditor = !screen.isLocked && !password;

	useKeys(key => {
		if (key.name === 'enter') reply(textOf(whole));
		else if (key.name === 'ctrl-o' && hasEditor) reply({unsent: textOf(whole), wantsEditor: true});
		else if (leavesBox(key, page.step)) reply(cancelWith(question, textOf(whole)));
		else setWhole(editLines(whole, key));
	});

	const [above, below] = [whole.before.split('\n'), whole.after.split('\n')];
	const present = {before: above.pop() ?? '', after: below.shift() ?? ''};
	const count = above.length + 1 + below.length;
	const first = useListWindow(count, height, above.length);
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
			footnote={overflowNote(unseenRows(first, height, count), screen)}
		>
			{Array.from({length: height}, (_, row) => {
				const offset = first + row - above.length;
				return (
					<TextField
						key={row}
						line={offset === 0 ? present : {before: '', after: above[first + row] ?? below[offset - 1] ?? ''}}
						width={width}
						mark={screen.glyphs.vertical}
						isPassword={password}
						hasFocus={offset === 0}
						placeholder={count === 1 && row === 0 ? placeholder : undefined}
					/>
				);
			})}
		</Dialog>
	);
}
