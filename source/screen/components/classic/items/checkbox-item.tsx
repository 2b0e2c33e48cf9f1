import type {ReactElement} from 'react';
import {type ItemProps, Row} from './row.js';

/** A checkbox, ticked while its variable is set. */
export function CheckboxItem(props: ItemProps): ReactElement {
	return <Row {...props} mark={props.page.variables.isOn(props.item) ? '[x]' : '[ ]'} />;
}
