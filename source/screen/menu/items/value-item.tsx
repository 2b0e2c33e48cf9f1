import type {ReactElement} from 'react';
import {useLook} from '../../hooks/use-look.js';
import type {ItemProps} from '../../looks/look.js';

/** An item that holds an answer, which stands beside its label. */
export function ValueItem(props: ItemProps): ReactElement {
	const {Row} = useLook();
	return <Row {...props} value={props.page.display.value(props.item)} />;
}
