import {type ReactElement, useContext} from 'react';
import {plainText} from '../../../text/sanitize.js';
import {fit, truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useScreen} from '../../hooks/use-screen.js';
import {labelOf, rightAligned, withHotkey} from '../../menu/labels.js';
import {Line} from '../../widgets/line.js';
import type {RowProps} from '../look.js';
import {ColumnsContext, leaderWidth} from './list-columns.js';

/** A row of the menu: pointer, bullet, label, and dots that lead to its value. It is cut as a whole. */
export function Row({page, item, number, isHighlighted, mark, value, suffix = ''}: RowProps): ReactElement {
	const {glyphs} = useScreen();
	const colors = useColorScheme();
	const columns = useContext(ColumnsContext);
	const bullet = mark?.text ?? (number > 0 ? `${number}.` : page.display.line(item.bullet ?? ''));
	const lead = rightAligned(bullet, columns.bullet);
	// A label's own colour may be the highlight's background.
	const own = isHighlighted && colors.active.backgroundColor ? plainText(labelOf(page, item)) : labelOf(page, item);
	const label = withHotkey(own, item);
	const short = truncate(label, columns.label, glyphs.cut);
	const leader = glyphs.leader.repeat(Math.max(0, columns.label + leaderWidth - 2 - widthOf(short)));
	const text = `${isHighlighted ? glyphs.pointer : ' '} ${lead}${value ? `${short} ${leader} ${value}` : label + suffix}`;
	return <Line style={isHighlighted ? colors.active : colors.item}>{fit(text, columns.row - 1, glyphs.cut)} </Line>;
}

/** A row that the cursor skips. */
export function Heading({text}: {readonly text: string}): ReactElement {
	const {glyphs} = useScreen();
	const {block} = useContext(ColumnsContext);
	return <Line style={useColorScheme().text}>{truncate(`  ${text}`, block, glyphs.cut)}</Line>;
}
