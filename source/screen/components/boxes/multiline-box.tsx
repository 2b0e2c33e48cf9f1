import {type ReactElement, useMemo, useState} from 'react';
import {cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import {lineWith, textOf} from '../../../text/line-editor.js';
import {editLines} from '../../../text/lines-editor.js';
import {useBoxLayout} from '../../hooks/use-box-layout.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useListWindow} from '../../hooks/use-list-window.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Hint} from '../../stage.js';
import {Dialog, escapeHints} from '../parts/dialog.js';
import {beyond} from '../parts/pick-list.js';
import {TextField} from '../parts/text-field.js';
import {type BoxProps, proseOf} from './box-props.js';

/** A text of several lines. */
export function MultilineBox({question, reply}: BoxProps<'text'>): ReactElement {
	const stage = useStage();
	const {glyphs, isLocked} = stage;
	const {look} = useColorScheme();
	const layOut = useBoxLayout(question.page);
	const height = look === 'inline' ? 5 : 8;
	const {page, password, placeholder} = question;
	const [whole, setWhole] = useState(lineWith(question.value));
	const layout = useMemo(
		() => layOut({...proseOf(question), width: 64, heightAt: () => height}),
		[question, height, layOut],
	);
	// An editor can run commands, and would leave a password in its swap file.
	const hasEditor = !isLocked && !password;

	useKeys(key => {
		if (key.name === 'enter') reply(textOf(whole));
		else if (key.name === 'ctrl-o' && hasEditor) reply({unsent: textOf(whole), wantsEditor: true});
		else if (leavesBox(key, page.step)) reply(cancelWith(question, textOf(whole)));
		else setWhole(editLines(whole, key));
	});

	const [above, below] = [whole.before.split('\n'), whole.after.split('\n')];
	const present = {before: above.pop() ?? '', after: below.shift() ?? ''};
	const count = above.length + 1 + below.length;
	const {left, width, body} = layout;
	const first = useListWindow(count, body.height, above.length);
	const hints: Hint[] = [
		['Enter', 'to-accept'],
		['Alt-Enter', 'to-break-line'],
	];
	if (hasEditor) hints.push(['Ctrl-O', 'to-edit']);
	const footnote = beyond(first, body.height, count, stage).filter(Boolean).join('  ');
	return (
		<Dialog {...{page, layout, footnote}} hints={[...hints, ...escapeHints(page)]}>
			{Array.from({length: body.height}, (_, row) => {
				const offset = first + row - above.length;
				const line = offset === 0 ? present : {before: '', after: above[first + row] ?? below[offset - 1] ?? ''};
				return (
					<TextField
						key={row}
						{...{line, left, width}}
						top={body.top + row}
						prompt={look === 'classic' ? '' : glyphs.vertical}
						isPassword={password}
						hasFocus={offset === 0}
						placeholder={count === 1 && row === 0 ? placeholder : undefined}
					/>
				);
			})}
		</Dialog>
	);
}
