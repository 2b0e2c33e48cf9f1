import {Box} from 'ink';
import {memo, type ReactElement} from 'react';
import type {Page} from '../../engine/page.js';
import {commandLineOf} from '../../engine/task-call.js';
import {isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {plainLine, plainText} from '../../text/sanitize.js';
import {wrap} from '../../text/wrap.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import {styled} from '../looks/style.js';
import {Lines} from '../widgets/line.js';
import {usageLine} from './labels.js';

type Props = {readonly page: Page; readonly item: Item; readonly showsHelp: boolean};

/** About how many rows a task's command and recipe take, up to more than any preview has. */
export const previewRows = (item: Item, width: number): number =>
	isTask(item)
		? wrap(`$ ${item.command}${usageLine(item)}\n${item.recipe ?? ''}`.slice(0, 2000).trim(), Math.max(2, width), 12)
				.length
		: 0;

/**
 * What there is to say about the highlighted item beyond its row: its whole help, and what a task would run. The texts
 * are wrapped here, since Ink would cut them without a mark, and half a command must not pass for the whole.
 */
export const Preview = memo(({page, item, showsHelp}: Props): ReactElement => {
	const {cut} = useScreen().glyphs;
	const {strong, dim} = useColorScheme();
	const {ref, width, height} = useRoom();
	const fitted = (text: string, rows: number): string[] => {
		const lines = wrap(text, Math.max(2, width - 1), rows + 1);
		return lines.slice(0, rows).map((line, row) => (row === rows - 1 && lines.length > rows ? line + cut : line));
	};
	const help = page.display.help(item) ?? '';
	const script = page.menu.isTasks && isTask(item) ? plainText(commandLineOf(item)).split('\n') : [];
	const helpRows = script.length > 0 ? Math.max(0, Math.min(height - 2, height >> 1)) : height;
	const about = fitted(showsHelp && plainLine(help) !== item.recipe ? help : '', helpRows);
	const call = fitted(
		script[0] ? `${styled(dim, '$')} ${styled(strong, script[0])}${styled(dim, usageLine(item))}` : '',
		Math.max(1, Math.min(3, height - about.length - 1)),
	);
	const recipe = [...script.slice(1), plainText(item.recipe?.slice(0, 4000) ?? '')].join('\n').trim();
	return (
		<Box ref={ref} flexGrow={1} flexBasis={0} overflowY="hidden">
			{/* Out of the flow, so that its rows do not add to the height that they are cut to. */}
			<Box position="absolute" flexDirection="column" width="100%">
				<Lines lines={about} style={dim} />
				<Lines lines={call} />
				<Lines
					lines={fitted(recipe.replace(/^(?=.)/gm, '  '), Math.max(0, height - about.length - call.length))}
					style={dim}
				/>
			</Box>
		</Box>
	);
});
