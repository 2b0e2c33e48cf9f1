import type {ReactElement} from 'react';
import {type ItemProps, Row} from './row.js';

/** An item that holds an answer, which stands beside its label. */
export function VariableItem(props: ItemProps): ReactElement {
	return <Row {...props} value={props.page.display.value(props.item)} />;
}
