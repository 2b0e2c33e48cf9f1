import type {ReactElement} from 'react';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {Reader} from '../parts/reader.js';
import {type BoxProps, proseOf} from './box-props.js';

/** A text, and OK. */
export function MessageBox({question, reply}: BoxProps<'message'>): ReactElement {
	const {page, text} = question;
	return <Reader {...proseOf(question)} {...{page, reply}} heading="" body={text} buttons={buttonsOf(question)} />;
}
