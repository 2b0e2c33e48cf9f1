import type {ReactElement} from 'react';
import {useStage} from '../../../hooks/use-stage.js';
import {type ItemProps, Row} from './row.js';

/** A submenu or wizard, with a mark that says that it leads on. */
export function BlockItem(props: ItemProps): ReactElement {
	return <Row {...props} suffix={` ${useStage().glyphs.more}`} />;
}
