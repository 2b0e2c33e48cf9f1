import type {ReactElement} from 'react';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import type {ItemProps} from '../../looks/look.js';

/** A submenu or wizard, with a mark that says that it leads on. */
export function BlockItem(props: ItemProps): ReactElement {
	const {Row} = useLook();
	return <Row {...props} suffix={` ${useScreen().glyphs.more}`} />;
}
