import {Box, Text} from 'ink';
import {type ReactElement, useContext} from 'react';
import {markMatches} from '../../../text/fuzzy.js';
import {plainText} from '../../../text/sanitize.js';
import {truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {labelOf, rightAligned, withHotkey} from '../../menu/labels.js';
import {Line} from '../../widgets/line.js';
import type {RowProps} from '../look.js';
import {styled} from '../style.js';
import {ColumnsContext, gap, helpLine, roomForHelp, shortUsage, widthOfResult} from './columns.js';
import {fittedResult, resultOf, textOfResult} from './row-result.js';

/** A row of the menu: pointer, number, label, value and help, its last result, and a task's runner. */
export function Row(props: RowProps): ReactElement {
	const {page, item, number, isHighlighted, isMarked, mark, suffix, query = ''} = props;
	const isLive = props.status !== undefined;
	const value = props.status ?? props.value ?? '';
	const screen = useScreen();
	const {glyphs} = screen;
	const colors = useColorScheme();
	const {accent, active, dim, error, match} = colors;
	const columns = useContext(ColumnsContext);
	// Ink's own cut is one cell too long where it meets a wide character, which would close the gap between two columns.
	const cut = (text: string, width: number): string => truncate(text, Math.max(1, width), glyphs.cut);
	const numbered = number > 0 && !page.menu.isTasks ? `${number}.` : '';
	const lead = rightAligned(mark?.text ?? (numbered || page.display.line(item.bullet ?? '')), columns.lead);
	const own = props.label ?? withHotkey(labelOf(page, item), item);
	// A label's own colour may be the background of a classic highlight.
	const name = isHighlighted ? styled(active, active.backgroundColor ? plainText(own) : own) : own;
	const isResultBesideLabel = !useLook().hasResultColumn;
	const result = isLive ? undefined : resultOf(page, item, screen, !isResultBesideLabel);
	const status =
		result && isResultBesideLabel
			? fittedResult(result, columns.middle, columns.middle - widthOf(own + (suffix ?? '')))
			: result;
	const taken = isResultBesideLabel ? widthOfResult(status) : 0;
	const middle = columns.middle - taken;
	const labelRoom = isLive
		? Math.max(columns.label, middle >> 1)
		: value
			? Math.max(middle >> 1, middle - gap - widthOf(value))
			: middle;
	const label = cut(name + styled(dim, suffix ?? shortUsage(item, own, screen)), labelRoom);
	const valueRoom = value ? middle - gap - Math.max(columns.label, widthOf(label)) : 0;
	const hasValue = valueRoom > 0;
	const helpLeft = item.help && !isLive ? roomForHelp(page, props, columns, screen) - taken : 0;
	const helpRoom = helpLeft > 3 ? helpLeft : 0;
	const afterStatus = taken > 0 && !hasValue ? Math.max(0, middle - Math.max(columns.reach, widthOf(label))) : 0;
	return (
		<Box flexShrink={0} height={1}>
			<Line flexShrink={1} flexGrow={hasValue ? 0 : 1} minWidth={hasValue ? 2 + widthOf(lead) + columns.label : 0}>
				<Text {...accent}>{(isHighlighted ? glyphs.pointer : ' ') + (isMarked ? glyphs.marked : ' ')}</Text>
				<Text {...(mark?.isOn ? accent : (mark || numbered) && dim)}>{lead}</Text>
				{label}
			</Line>
			{hasValue && (
				<Line flexGrow={1} marginLeft={gap}>
					{cut(value, valueRoom)}
				</Line>
			)}
			{helpRoom > 0 && (
				<Line style={dim} width={helpRoom}>
					{cut(
						markMatches(helpLine(page, item), query, text => styled(match, text), {isWhole: true}),
						helpRoom,
					)}
				</Line>
			)}
			{columns.status + taken > 0 && (
				<Line width={columns.status + taken} marginRight={afterStatus} justifyContent="flex-end">
					<Text {...colors[status?.tone ?? 'dim']}>{status?.mark}</Text>
					<Text {...(status?.tone === 'error' ? error : dim)}>{textOfResult(status).slice(status?.mark.length)}</Text>
				</Line>
			)}
			{columns.runner > 0 && (
				<Line style={dim} width={columns.runner} justifyContent="flex-end">
					{item.runner}
				</Line>
			)}
		</Box>
	);
}

/** A row that the cursor skips. */
export function Heading({text}: {readonly text: string}): ReactElement {
	return <Line style={useColorScheme().strong}>{`  ${text}`}</Line>;
}
