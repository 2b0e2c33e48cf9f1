import {Text} from 'ink';
import type {ReactElement} from 'react';
import {useStage} from '../../hooks/use-stage.js';
import {truncate} from '../../text/width.js';
import type {ItemProps} from './row.js';

/** A line that the cursor skips. */
export function SeparatorItem({page, item, columns}: ItemProps): ReactElement {
	const {scheme, glyphs} = useStage();
	return <Text {...scheme.text}>{truncate(`  ${page.display.line(item.label)}`, columns.block, glyphs.cut)}</Text>;
}
