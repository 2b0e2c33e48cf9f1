import {Text} from 'ink';
import type {ReactElement} from 'react';
import type {Page} from '../../../../engine/page.js';
import type {Item} from '../../../../menufile/menu.js';
import {plainText} from '../../../../text/sanitize.js';
import {fit, spaces, truncate, widthOf} from '../../../../text/width.js';
import {useColorScheme} from '../../../hooks/use-color-scheme.js';
import {useStage} from '../../../hooks/use-stage.js';
import {type ListColumns, leaderWidth} from '../../../look/classic/list-columns.js';
import {hotkeyIndex, labelOf} from '../../../look/labels.js';

/** The props of every item's component. */
export type ItemProps = {
	readonly page: Page;
	readonly item: Item;
	readonly number: number;
	readonly columns: ListColumns;
	readonly isHighlighted: boolean;
};

type Props = ItemProps & {
	/** Stands in for the bullet. */
	readonly mark?: string;
	/** Stands in the column of values. */
	readonly value?: string;
	/** Follows the label. */
	readonly suffix?: string;
};

/** A row of the menu: pointer, bullet, label with its hotkey underlined, and value. */
export function Row({page, item, number, columns, isHighlighted, mark, value, suffix = ''}: Props): ReactElement {
	const {glyphs} = useStage();
	const scheme = useColorScheme();
	const bullet = truncate(
		mark ?? (number > 0 ? `${number}.` : page.display.line(item.bullet ?? '')),
		columns.bullet,
		'',
	);
	const bulletColumn = columns.bullet > 0 ? `${spaces(columns.bullet - widthOf(bullet))}${bullet} ` : '';
	const start = `${isHighlighted ? glyphs.pointer : ' '} ${bulletColumn}`;
	// A label's own colour may be the highlight's background.
	const label =
		isHighlighted && scheme.highlight.backgroundColor ? plainText(labelOf(page, item)) : labelOf(page, item);
	const short = value ? truncate(label, columns.label, glyphs.cut) : label;
	const leader = glyphs.leader.repeat(Math.max(0, columns.label + leaderWidth - 2 - widthOf(short)));
	const rest = value ? `${short} ${leader} ${value}` : label + suffix;
	const line = `${fit(start + rest, columns.row - 1, glyphs.cut)} `;

	const {hotkey = ''} = item;
	const index = hotkey === '' ? -1 : start.length + hotkeyIndex(label, hotkey);
	const letter = line.slice(index, index + hotkey.length);
	const style = isHighlighted ? scheme.highlight : scheme.item;
	if (hotkey === '' || letter.toLowerCase() !== hotkey.toLowerCase()) return <Text {...style}>{line}</Text>;
	return (
		<Text {...style}>
			{line.slice(0, index)}
			<Text underline>{letter}</Text>
			{line.slice(index + hotkey.length)}
		</Text>
	);
}
