import type {ReactElement} from 'react';
import {useStage} from '../../../hooks/use-stage.js';
import {type ItemProps, Row} from './row.js';

/** A radio button, marked while its variable equals its default. */
export function RadioItem(props: ItemProps): ReactElement {
	const {marked} = useStage().glyphs;
	return <Row {...props} mark={`(${props.page.variables.isOn(props.item) ? marked : ' '})`} />;
}
