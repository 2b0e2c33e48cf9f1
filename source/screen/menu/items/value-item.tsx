import type {ReactElement} from 'react';
import {useLook} from '../../hooks/use-look.js';
import type {ItemProps} from '../../looks/look.js';
import {styled} from '../../looks/style.js';

/** An item that holds an answer, which stands beside its label. */
export function ValueItem(props: ItemProps): ReactElement {
	const {Row, colors, emptyValue} = useLook();
	const {display} = props.page;
	const blank = emptyValue(display.say);
	return <Row {...props} value={display.value(props.item) || (blank && styled(colors.dim, blank))} />;
}
