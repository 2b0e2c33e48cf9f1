import {type ReactElement, useState} from 'react';
import {cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import {typedAnswer} from '../../../engine/questions/typed.js';
import {edit, lineOffering, textOf} from '../../../text/line-editor.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useLook} from '../../hooks/use-look.js';
import {useRoom} from '../../hooks/use-room.js';
import {escapeHints} from '../../widgets/hint-bar.js';
import {TextField} from '../../widgets/text-field.js';
import {type PromptProps, proseOf} from '../props.js';

/** A line of text, or a password. */
export function TextPrompt({question, reply}: PromptProps<'text'>): ReactElement {
	const {Dialog} = useLook();
	const {page, password, placeholder} = question;
	const {ref, width} = useRoom();
	const [line, setLine] = useState(lineOffering(question.value, question.isSelected));

	useKeys(
		key => {
			if (key.name === 'enter') reply(typedAnswer(question, textOf(line)));
			else if (leavesBox(key, page.step)) reply(cancelWith(question, textOf(line)));
			else setLine(edit(line, key));
		},
		{takesWords: true},
	);

	return (
		<Dialog
			{...proseOf(question)}
			body={{ref, width: 48, height: 1}}
			hints={[['Enter', 'to-accept'], ['Ctrl-U', 'to-clear'], ...escapeHints(page)]}
		>
			<TextField line={line} width={width} isPassword={password} placeholder={placeholder} />
		</Dialog>
	);
}
