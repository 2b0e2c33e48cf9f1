import type {ReactElement} from 'react';
import {hasValue} from '../../../menufile/items.js';
import {useLook} from '../../hooks/use-look.js';
import type {ItemProps} from '../../looks/look.js';

/** An item that runs a command, shows something, or quits. A command may hold an answer too. */
export function ActionItem(props: ItemProps): ReactElement {
	const {Row} = useLook();
	return <Row {...props} value={hasValue(props.item) ? props.page.display.value(props.item) : undefined} />;
}
