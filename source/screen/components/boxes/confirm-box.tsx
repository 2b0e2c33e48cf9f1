import {type ReactElement, useMemo} from 'react';
import type {BoxProps} from './box-props.js';
import {MultilineBox} from './multiline-box.js';
import {TextBox} from './text-box.js';

/** The second typing of a `confirm`. It leaves out the first box's help. */
export function ConfirmBox({question, reply}: BoxProps<'text'>): ReactElement {
	const repeat = useMemo(() => ({...question, item: undefined, placeholder: undefined}), [question]);
	const Box = question.multiline ? MultilineBox : TextBox;
	return <Box question={repeat} reply={reply} />;
}
