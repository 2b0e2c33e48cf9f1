import type {ReactElement} from 'react';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Reader} from '../../widgets/reader.js';
import type {PromptProps} from '../props.js';

/** The command that a dry run leaves out. */
export function PreviewPrompt({question, reply}: PromptProps<'preview'>): ReactElement {
	const {say} = useScreen();
	const {page, text, script} = question;
	const prose = {title: say('dry-run'), heading: say('would-run', {title: text})};
	return <Reader {...prose} page={page} text={script} buttons={buttonsOf(question)} reply={reply} isOutput />;
}
