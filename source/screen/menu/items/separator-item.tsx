import type {ReactElement} from 'react';
import {useLook} from '../../hooks/use-look.js';
import type {ItemProps} from '../../looks/look.js';

export function SeparatorItem({page, item}: ItemProps): ReactElement {
	const {Heading} = useLook();
	return <Heading text={page.display.line(item.label)} />;
}
