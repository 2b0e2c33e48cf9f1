import {Text} from 'ink';
import type {ReactElement} from 'react';
import {truncate} from '../../../../text/width.js';
import {useColorScheme} from '../../../hooks/use-color-scheme.js';
import {useStage} from '../../../hooks/use-stage.js';
import type {ItemProps} from './row.js';

/** A line that the cursor skips. */
export function SeparatorItem({page, item, columns}: ItemProps): ReactElement {
	const {glyphs} = useStage();
	const scheme = useColorScheme();
	return <Text {...scheme.text}>{truncate(`  ${page.display.line(item.label)}`, columns.block, glyphs.cut)}</Text>;
}
