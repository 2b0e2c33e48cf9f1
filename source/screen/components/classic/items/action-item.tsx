import type {ReactElement} from 'react';
import {type ItemProps, Row} from './row.js';

/** An item that runs a command, shows something, or quits. */
export function ActionItem(props: ItemProps): ReactElement {
	return <Row {...props} />;
}
