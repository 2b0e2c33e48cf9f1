import {Text} from 'ink';
import {type ReactElement, useMemo} from 'react';
import type {Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import {textOf} from '../../text/line-editor.js';
import {plainText} from '../../text/sanitize.js';
import {fit, widest} from '../../text/width.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useKeys} from '../hooks/use-keys.js';
import {useListWindow} from '../hooks/use-list-window.js';
import {useSearch} from '../hooks/use-search.js';
import {useStage} from '../hooks/use-stage.js';
import {layOutPage} from '../look/page-layout.js';
import {At} from './parts/at.js';
import {BottomBar} from './parts/bottom-bar.js';
import {HelpLine} from './parts/help-line.js';
import {Lines} from './parts/lines.js';
import {PageFrame} from './parts/page-frame.js';
import {clickedRow} from './parts/pick-list.js';
import {TextField} from './parts/text-field.js';

type Props = {readonly page: Page; readonly close: (picked?: Item) => void};
type Found = {readonly item: Item; readonly label: string; readonly searched: string};

const describe = (found: Found): string => found.searched;

/** The menu while `/` filters it: a field, and the matches from here and from the submenus. */
export function FilterView({page, close}: Props): ReactElement {
	const {size, glyphs, say} = useStage();
	const scheme = useColorScheme();
	const entries = useMemo(
		() =>
			[...page.reachable()].map(({item, path}): Found => {
				const titles = [...path, item].map(each => page.display.title(each));
				// The item's own label first, so that it counts for more than its submenu's.
				return {item, label: titles.join(` ${glyphs.more} `), searched: plainText(titles.toReversed().join(' '))};
			}),
		[page, glyphs],
	);
	const {layout, width} = useMemo(() => {
		const hasHelp = entries.some(({item}) => item.help);
		const longest = widest(
			entries.map(entry => entry.label),
			size.columns,
		);
		return {
			layout: layOutPage(page, entries.length + 2, hasHelp, size),
			width: Math.min(size.columns, Math.max(30, longest + 3)),
		};
	}, [page, entries, size]);
	const {query, matches, cursor, handle} = useSearch(entries, describe);
	const above = layout.listHeight > 2 ? 2 : 1;
	const place = {top: layout.listTop + above, height: layout.listHeight - above};
	const first = useListWindow(matches.length, place.height, Math.max(0, cursor));

	useKeys(key => {
		const row = clickedRow(key, place);
		const picked = matches[row === undefined ? cursor : first + row]?.item;
		if (key.name === 'escape' || (key.name === 'backspace' && textOf(query) === '')) close();
		else if (key.name === 'enter' || row !== undefined) picked && close(picked);
		else handle(key, place.height);
	});

	const left = (size.columns - width) >> 1;
	const count =
		matches.length === 0 ? say('no-match') : say('matches', {number: matches.length, count: entries.length});
	return (
		<>
			<PageFrame page={page} layout={layout} />
			<Lines left={left} top={layout.listTop} width={width} lines={['/']} style={scheme.text} />
			<TextField
				line={query}
				left={left + Math.min(2, width - 1)}
				top={layout.listTop}
				width={Math.max(1, width - 2)}
			/>
			<At left={left} top={place.top} width={width}>
				{matches.slice(first, first + place.height).map(({label}, row) => (
					<Text key={row} {...(first + row === cursor ? scheme.highlight : scheme.item)}>
						{fit(first + row === cursor ? `${glyphs.pointer} ${plainText(label)}` : `  ${label}`, width, glyphs.cut)}
					</Text>
				))}
			</At>
			<HelpLine page={page} item={matches[cursor]?.item} top={layout.helpTop} />
			<BottomBar
				notice={{text: count, isAlert: false}}
				hints={[
					['Enter', 'to-select'],
					[glyphs.upDown, 'to-move'],
					['Esc', 'to-close-filter'],
				]}
			/>
		</>
	);
}
