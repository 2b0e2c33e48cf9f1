import {useMemo} from 'react';
import type {Page} from '../../engine/page.js';
import {unnamed} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {useLook} from './use-look.js';
import {useScreen} from './use-screen.js';

export const blankRow: Item = {kind: 'separator', name: unnamed, label: '', prompt: '', default: ''};

/** A `br` with words, and not one that draws a rule. */
export const isHeading = (item?: Item): boolean => item?.kind === 'separator' && /[\p{L}\p{N}]/u.test(item.label);

/** A `br` below another one goes on with its text. */
const lacksAir = (item: Item, row: number, items: readonly Item[]): boolean =>
	isHeading(item) && row > 0 && items[row - 1]?.kind !== 'separator';

/** A page's items, with a blank row above each heading, unless only those rows would make the list scroll. */
export function useSpacedItems({items}: Page): readonly Item[] {
	const {spacesHeadings, tallest} = useLook();
	const room = tallest(useScreen().size.rows).items + 1;
	return useMemo(() => {
		if (!spacesHeadings || !items.some(lacksAir)) return items;
		const spaced = items.flatMap((item, row) => (lacksAir(item, row, items) ? [blankRow, item] : item));
		return items.length <= room && spaced.length > room ? items : spaced;
	}, [items, spacesHeadings, room]);
}
