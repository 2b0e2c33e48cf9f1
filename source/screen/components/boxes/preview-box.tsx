import type {ReactElement} from 'react';
import {okButton, Reader} from '../parts/reader.js';
import type {BoxProps} from './box-props.js';

/** The command that a dry run leaves out. */
export function PreviewBox({question, reply}: BoxProps<'preview'>): ReactElement {
	const {page, text, script} = question;
	return (
		<Reader
			{...{page, reply}}
			title="Dry run"
			heading={`${text} would run:`}
			body={script}
			buttons={okButton}
			isOutput
		/>
	);
}
