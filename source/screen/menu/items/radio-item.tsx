import type {ReactElement} from 'react';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import type {ItemProps} from '../../looks/look.js';

/** A radio button, marked while its variable equals its default. */
export function RadioItem(props: ItemProps): ReactElement {
	const {Row, marks} = useLook();
	const {picked, unpicked} = marks(useScreen().glyphs);
	const isOn = props.page.variables.isOn(props.item);
	return <Row {...props} mark={{text: isOn ? picked : unpicked, isOn}} />;
}
