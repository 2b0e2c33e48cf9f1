import {type ReactElement, useMemo, useState} from 'react';
import {cancel} from '../../../engine/front-end.js';
import {edit, lineWith, textOf} from '../../../text/line-editor.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useStage} from '../../hooks/use-stage.js';
import {layOutBox} from '../../look/box-layout.js';
import {At} from '../parts/at.js';
import {Dialog, escapeHints} from '../parts/dialog.js';
import {TextField} from '../parts/text-field.js';
import {type BoxProps, proseOf} from './box-props.js';

/** A line of text, or a password. */
export function TextBox({question, reply}: BoxProps<'text'>): ReactElement {
	const {size} = useStage();
	const [line, setLine] = useState(lineWith(question.value));
	const layout = useMemo(() => layOutBox({...proseOf(question), width: 48, heightAt: () => 1}, size), [question, size]);

	useKeys(key => {
		if (key.name === 'enter') reply(textOf(line));
		else if (key.name === 'escape') reply(cancel);
		else setLine(edit(line, key));
	});

	const {page, password} = question;
	return (
		<Dialog page={page} layout={layout} hints={[['Enter', 'accept'], ['Ctrl-U', 'clear'], ...escapeHints(page)]}>
			<At left={layout.left} top={layout.body.top} width={layout.width}>
				<TextField line={line} width={layout.width} isPassword={password} />
			</At>
		</Dialog>
	);
}
