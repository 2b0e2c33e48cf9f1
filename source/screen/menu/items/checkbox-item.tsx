import type {ReactElement} from 'react';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import type {ItemProps} from '../../looks/look.js';

/** A checkbox, ticked while its variable is set. */
export function CheckboxItem(props: ItemProps): ReactElement {
	const {Row, marks} = useLook();
	const {ticked, unticked} = marks(useScreen().glyphs);
	const isOn = props.page.variables.isOn(props.item);
	return <Row {...props} mark={{text: isOn ? ticked : unticked, isOn}} />;
}
