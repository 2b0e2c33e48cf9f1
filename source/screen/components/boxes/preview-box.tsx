import type {ReactElement} from 'react';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {useStage} from '../../hooks/use-stage.js';
import {Reader} from '../parts/reader.js';
import type {BoxProps} from './box-props.js';

/** The command that a dry run leaves out. */
export function PreviewBox({question, reply}: BoxProps<'preview'>): ReactElement {
	const {say} = useStage();
	const {page, text, script} = question;
	const prose = {title: say('dry-run'), heading: say('would-run', {title: text})};
	return <Reader {...{page, reply}} {...prose} body={script} buttons={buttonsOf(question)} isOutput />;
}
