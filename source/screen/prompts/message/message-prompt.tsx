import type {ReactElement} from 'react';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {Reader} from '../../widgets/reader.js';
import {type PromptProps, proseOf} from '../props.js';

export function MessagePrompt({question, reply}: PromptProps<'message'>): ReactElement {
	return <Reader {...proseOf(question)} heading="" text={question.text} buttons={buttonsOf(question)} reply={reply} />;
}
