import {Box} from 'ink';
import {memo, type ReactElement, type ReactNode} from 'react';
import type {Page} from '../../engine/page.js';
import {isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {plainLine, plainText} from '../../text/sanitize.js';
import {withArguments} from '../../text/shell-quote.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import {styled} from '../looks/style.js';
import {Line} from '../widgets/line.js';
import {Paragraph} from '../widgets/paragraph.js';
import {usageLine} from './labels.js';

/** On a narrower screen its text would get one cell, and Ink then splits colour sequences at a wide character. */
export const narrowestPreview = 10;

/** Shows as much of its children as fits, and a mark in the corner if that is not all. */
function Clipped({children, shrink}: {readonly children: ReactNode; readonly shrink: number}): ReactElement {
	const {glyphs} = useScreen();
	const {dim} = useColorScheme();
	const [outer, inner] = [useRoom(1, 'height'), useRoom(1, 'height')];
	return (
		<Box ref={outer.ref} flexShrink={shrink} overflowY="hidden" alignItems="flex-start">
			<Box ref={inner.ref} flexDirection="column" flexGrow={1} flexBasis={0}>
				{children}
			</Box>
			<Box flexShrink={0} width={1} alignSelf="flex-end">
				{inner.height > outer.height && outer.height > 0 && <Line style={dim}>{glyphs.cut}</Line>}
			</Box>
		</Box>
	);
}

type Props = {readonly page: Page; readonly item: Item; readonly showsHelp: boolean};

/** What there is to say about the highlighted item beyond its row: its whole help, and what a task would run. */
export const Preview = memo(({page, item, showsHelp}: Props): ReactElement => {
	const {strong, dim} = useColorScheme();
	const whole = page.display.help(item) ?? '';
	const help = <Paragraph text={showsHelp && plainLine(whole) !== item.recipe ? whole : ''} style={dim} />;
	const [call = '', ...rest] =
		page.menu.isTasks && isTask(item) ? plainText(withArguments(item.command)).split('\n') : [];
	const recipe = [...rest, plainText(item.recipe?.slice(0, 4000) ?? '')].join('\n').trim();
	return (
		<Box flexDirection="column" flexGrow={1} flexBasis={0}>
			{/* The help gives way to the command, and the recipe gets the rows that both leave. */}
			<Clipped shrink={1000}>{help}</Clipped>
			{call && (
				<>
					<Clipped shrink={1}>
						<Paragraph text={`${styled(dim, '$')} ${styled(strong, call)}${styled(dim, usageLine(item))}`} />
					</Clipped>
					<Box flexDirection="column" flexGrow={1} flexBasis={0} paddingLeft={2}>
						<Clipped shrink={1}>
							<Paragraph text={recipe} style={dim} />
						</Clipped>
					</Box>
				</>
			)}
		</Box>
	);
});
