import {Box} from 'ink';
import {type ReactElement, useContext, useMemo} from 'react';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Preview, previewRows} from '../../menu/preview.js';
import {edgeOf} from '../../widgets/border.js';
import {HintBar} from '../../widgets/hint-bar.js';
import type {MenuPageProps} from '../look.js';
import {Frame} from './frame.js';
import {ConfirmationContext} from './layers.js';
import {List, useColumns} from './list.js';

/** A menu with values and help beside the labels. A task's preview stands below the list, or beside it if there is room. */
export function MenuPage(props: MenuPageProps): ReactElement {
	const {page, sample, count, current, field, live, bar} = props;
	const {size, glyphs, say} = useScreen();
	const {colors, shrinksPreview} = useLook();
	const {dim} = colors;
	const confirmation = useContext(ConfirmationContext);
	const {isTasks} = page.menu;
	const hasPane = isTasks || live !== undefined;
	const isBeside = hasPane && size.columns >= 110;
	const widest = isBeside ? Math.min(Math.floor(size.columns * (live ? 0.45 : 0.6)), live ? 72 : 96) : 140;
	const width = Math.max(1, Math.min(size.columns - 2, widest));
	const {columns, isAnyHelpCut, isCurrentHelpCut} = useColumns(props, width);
	const tasks = useMemo(() => (isTasks ? page.countTasks() : 0), [isTasks, page]);
	const isRoomy = size.rows >= 17;
	const wantsPreview = !isBeside && size.rows >= 7 && size.columns >= 10 && (hasPane || isAnyHelpCut);
	const wanted = count + (field ? 2 : 0);
	const longest = useMemo(
		() => (isTasks ? sample.reduce((most, {item}) => Math.max(most, previewRows(item, width - 3)), 1) : 0),
		[isTasks, sample, width],
	);
	// Below a list of tasks: what the whole list leaves, or else what the longest preview needs, with its rule.
	const spare = size.rows - 5 - wanted;
	const enough = spare >= 3 ? spare : 1 + longest + Number(isAnyHelpCut);
	const belowTasks = Math.min(Math.max(4, size.rows >> 2), shrinksPreview ? enough : size.rows);
	const usual = isRoomy ? (isTasks ? belowTasks : 3) : 1;
	const below = wantsPreview && !confirmation ? (live ? Math.floor((size.rows - 3) * 0.4) : usual) : 0;
	const preview = live?.output ?? (current && <Preview page={page} item={current.item} showsHelp={isCurrentHelpCut} />);
	const least = Math.min(wanted + below, Math.max(5, Math.floor(size.rows / (live ? 1.5 : 3))));
	return (
		<>
			<Frame
				page={page}
				note={live?.note ?? (tasks > 1 ? say('tasks', {count: tasks}) : '')}
				least={least}
				wanted={wanted + (confirmation ? 5 : below)}
				isSnug={Boolean(confirmation)}
			>
				<Box flexDirection="column" flexShrink={0} width={width}>
					<List {...props} columns={columns} height={Math.min(count, size.rows)} belowField={Number(size.rows >= 12)} />
					{below > 0 && (
						<Box
							flexGrow={1}
							flexShrink={0}
							flexBasis={below}
							paddingLeft={2}
							{...((isRoomy || wanted + 6 <= size.rows || (live && below > 2)) &&
								(hasPane ? edgeOf('top', glyphs, dim) : {paddingTop: 1}))}
						>
							{preview}
						</Box>
					)}
				</Box>
				{isBeside && !confirmation && (
					<Box flexGrow={1} flexBasis={0} marginLeft={1} paddingLeft={1} {...edgeOf('left', glyphs, dim)}>
						{preview}
					</Box>
				)}
			</Frame>
			{confirmation ?? <HintBar bar={bar} />}
		</>
	);
}
