import {type ReactElement, useMemo} from 'react';
import type {Page} from '../../engine/page.js';
import {isTask} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {markMatches, type Searched} from '../../text/fuzzy.js';
import {textOf} from '../../text/line-editor.js';
import {plainLine} from '../../text/sanitize.js';
import {useCanvas} from '../hooks/use-color-scheme.js';
import {useKeys} from '../hooks/use-keys.js';
import {useListWindow} from '../hooks/use-list-window.js';
import {useSearch} from '../hooks/use-search.js';
import type {TaskKeys} from '../hooks/use-task-keys.js';
import type {Canvas} from '../look/layout.js';
import {layOutMenu} from '../look/modern/menu-layout.js';
import {drawRow, type Row, rowOf, sampleSize} from '../look/modern/rows.js';
import type {Hint} from '../stage.js';
import {RowList} from './modern/row-list.js';
import {BottomBar} from './parts/bottom-bar.js';
import {beyond, clickedRow} from './parts/pick-list.js';
import {TextField} from './parts/text-field.js';

type Props = {
	readonly page: Page;
	readonly tasks: TaskKeys;
	readonly pick: (item: Item) => void;
	readonly close: () => void;
};
type Found = {readonly page: Page; readonly item: Item; readonly path: readonly Block[]};

/** A task goes by its name, which tells its package. Any other item goes by its label, after those of its submenus. */
function titlesOf({page: {menu, display}, item, path}: Found): string[] {
	if (menu.isTasks && isTask(item) && item.name.endsWith(`#${item.label}`)) return [plainLine(item.name)];
	return [...path, item].map(each => display.title(each));
}

// The item's own label first, so that it counts for more than its submenu's.
const searched: Searched<Found> = {
	name: found => plainLine([...titlesOf(found).toReversed(), ...(found.item.aliases ?? [])].join(' ')),
	note: ({page, item}) => plainLine(page.display.help(item) ?? ''),
};

function rowFor(found: Found, query: string, canvas: Canvas): Row {
	const {tones} = canvas.scheme;
	const row = rowOf(found.page, found.item, 0, canvas);
	const label = markMatches(titlesOf(found).join(` ${canvas.glyphs.more} `), query, tones.match);
	return {...row, lead: '', label, help: markMatches(row.help, query, tones.match, {isWhole: true})};
}

/** The menu while `/` filters it: a field, and the matches from here and from the submenus. */
export function FilterView({page, tasks, pick, close}: Props): ReactElement {
	const canvas = useCanvas();
	const {glyphs, say, scheme} = canvas;
	// A package is found by its tasks, whose names hold its own.
	const entries = useMemo(
		() =>
			[...page.reachable()].flatMap(each => (page.menu.isTasks && each.item.kind === 'menu' ? [] : {...each, page})),
		[page],
	);
	const {query, matches, cursor, handle} = useSearch(entries, searched);
	const layout = useMemo(() => {
		const sample = matches.slice(0, sampleSize >> 2).map(found => rowFor(found, '', canvas));
		return layOutMenu(page, {sample, count: entries.length + 2}, canvas);
	}, [page, entries, matches, canvas]);
	const {list} = layout;
	const above = list.height > 4 && scheme.look !== 'inline' ? 2 : 1;
	const place = {top: list.top + above, height: list.height - above};
	const first = useListWindow(matches.length, place.height, Math.max(0, cursor));
	const found = matches[cursor];

	useKeys(key => {
		const row = clickedRow(key, place);
		const picked = matches[row === undefined ? cursor : first + row]?.item;
		const taken = tasks.handle(key, found?.item, true);
		if (taken) taken === 'marked' && handle({name: 'down', text: ''}, 1);
		else if (key.name === 'escape' || (key.name === 'backspace' && textOf(query) === '')) close();
		else if (key.name === 'enter' || row !== undefined) picked && pick(picked);
		else handle(key, place.height);
	});

	const rows = matches.slice(first, first + place.height).map((each, row) => {
		const state = {isHighlighted: first + row === cursor, isMarked: tasks.marked.includes(each.item)};
		return drawRow(rowFor(each, textOf(query), canvas), layout.columns, state, canvas);
	});
	const lines = [...new Array<string>(above).fill(''), ...rows];
	const current = found && {item: found.item, row: rowFor(found, '', canvas)};
	const count =
		matches.length === 0 ? say('no-match') : say('matches', {number: matches.length, count: entries.length});
	const hints: Hint[] = page.menu.isTasks
		? [
				['Enter', 'to-run'],
				['Tab', 'to-mark'],
				['Ctrl-O', 'to-add-arguments'],
				['Ctrl-X', 'to-run-and-leave'],
			]
		: [
				['Enter', 'to-select'],
				[glyphs.upDown, 'to-move'],
			];
	return (
		<>
			<RowList
				{...{page, layout, lines, current}}
				footnote={beyond(first, place.height, matches.length, canvas).join('  ').trim()}
			/>
			<TextField line={query} prompt="/" left={list.left} top={list.top} width={Math.min(list.width, 50)} />
			<BottomBar
				notice={tasks.notice ?? {text: count, isAlert: false}}
				hints={[...hints, ['Esc', 'to-close-filter']]}
			/>
		</>
	);
}
