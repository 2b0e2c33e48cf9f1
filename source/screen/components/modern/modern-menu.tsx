import {type ReactElement, useMemo} from 'react';
import {isSelectable} from '../../../engine/page.js';
import {useCanvas} from '../../hooks/use-color-scheme.js';
import {company, useListWindow} from '../../hooks/use-list-window.js';
import {layOutMenu} from '../../look/modern/menu-layout.js';
import {drawRow, rowOf, sampleSize} from '../../look/modern/rows.js';
import type {MenuProps} from '../menu-props.js';
import {beyond} from '../parts/pick-list.js';
import {RowList} from './row-list.js';

/** A menu in the default look: left-aligned, with values and help beside the labels. */
export function ModernMenu({page, numbers, cursor, marked, viewport}: MenuProps): ReactElement {
	const canvas = useCanvas();
	const {items} = page;
	const {layout, lineAt} = useMemo(() => {
		const rowAt = (index: number) => rowOf(page, items[index] as (typeof items)[number], numbers[index] ?? 0, canvas);
		const judged = [...items.slice(0, sampleSize).keys(), ...[...page.results.keys()].map(item => items.indexOf(item))];
		const sample = judged.flatMap(index => (index < 0 || items[index]?.kind === 'separator' ? [] : rowAt(index)));
		const last = page.menu.isTasks ? undefined : numbers.findLast(number => number > 0);
		const tasks = page.menu.isTasks ? page.countTasks() : 0;
		const note = tasks > 1 ? canvas.say('tasks', {count: tasks}) : '';
		const layout = layOutMenu(page, {sample, count: items.length, note, leastLead: last && `${last}.`.length}, canvas);
		// An arrow key then draws two rows, and not all.
		const drawn = new Map<string, string>();
		const lineAt = (index: number, isHighlighted: boolean, isMarked: boolean): string => {
			const key = `${index} ${isHighlighted} ${isMarked}`;
			const heading = items[index]?.kind === 'separator' && page.display.line(items[index].label);
			const draw = (): string =>
				heading === false
					? drawRow(rowAt(index), layout.columns, {isHighlighted, isMarked}, canvas)
					: `  ${canvas.scheme.tones.strong(heading)}`;
			return drawn.get(key) ?? drawn.set(key, draw()).get(key) ?? '';
		};
		return {layout, lineAt};
	}, [page, items, numbers, canvas]);
	const separators = useMemo(() => {
		const found: number[] = [];
		for (let row = 0; row < items.length; row++) if (items[row]?.kind === 'separator') found.push(row);
		return found;
	}, [items]);
	const {list} = layout;
	const first = useListWindow(items.length, list.height, cursor, company(items, cursor, isSelectable));
	viewport.current = {...list, first};

	const lines = items
		.slice(first, first + list.height)
		.map((item, row) => lineAt(first + row, first + row === cursor, marked.includes(item)));
	const item = layout.detail && items[cursor];
	const current = item && {item, row: rowOf(page, item, 0, canvas)};
	// Headings and blank rows do not count.
	const itemsBefore = (row: number): number => row - separators.filter(index => index < row).length;
	const above = itemsBefore(first);
	const more = beyond(above, itemsBefore(first + list.height) - above, items.length - separators.length, canvas);
	return <RowList {...{page, layout, lines, current}} footnote={more.join('  ').trim()} />;
}
