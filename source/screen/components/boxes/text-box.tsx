import {type ReactElement, useMemo, useState} from 'react';
import {cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import {edit, lineWith, textOf} from '../../../text/line-editor.js';
import {useBoxLayout} from '../../hooks/use-box-layout.js';
import {useKeys} from '../../hooks/use-keys.js';
import {Dialog, escapeHints} from '../parts/dialog.js';
import {TextField} from '../parts/text-field.js';
import {type BoxProps, proseOf} from './box-props.js';

/** A line of text, or a password. */
export function TextBox({question, reply}: BoxProps<'text'>): ReactElement {
	const layOut = useBoxLayout(question.page);
	const [line, setLine] = useState(lineWith(question.value));
	const layout = useMemo(() => layOut({...proseOf(question), width: 48, heightAt: () => 1}), [question, layOut]);

	useKeys(key => {
		if (key.name === 'enter') reply(textOf(line));
		else if (leavesBox(key, question.page.step)) reply(cancelWith(question, textOf(line)));
		else setLine(edit(line, key));
	});

	const {page, password, placeholder} = question;
	return (
		<Dialog page={page} layout={layout} hints={[['Enter', 'to-accept'], ['Ctrl-U', 'to-clear'], ...escapeHints(page)]}>
			<TextField
				line={line}
				left={layout.left}
				top={layout.body.top}
				width={layout.width}
				isPassword={password}
				placeholder={placeholder}
			/>
		</Dialog>
	);
}
