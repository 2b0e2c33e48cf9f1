import {Box, renderToString, Text} from 'ink';
import type {ReactElement} from 'react';
import type {Note, Page} from '../../../engine/page.js';
import {defaultCaption} from '../../../menufile/globals.js';
import {widthOf} from '../../../text/width.js';
import {ScreenContext, type ScreenServices} from '../../context.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useScreen} from '../../hooks/use-screen.js';
import {fromInk} from '../../widgets/ink-text.js';
import {Line} from '../../widgets/line.js';
import {Notes} from '../../widgets/note.js';
import {type Look, LookContext} from '../look.js';
import {Caption} from '../modern/bars.js';
import {Logo, PageText} from '../modern/frame.js';

/** A question that is folded into one line. `titles` is the width of the titles' column, and `script` is a dry run's. */
export type Folded = {
	readonly title: string;
	readonly answer: string;
	readonly titles: number;
	readonly isTime?: boolean;
	readonly isDropped?: boolean;
	readonly script?: string;
	/** A note, which is shown whole in place of the title and the answer. */
	readonly note?: Note;
};

/** The page whose caption comes first, the answers, and the title of a command that is about to print. */
export type HistoryProps = {readonly page?: Page; readonly answers: readonly Folded[]; readonly heading?: string};

function Answer({title, answer, titles, isTime, isDropped, script, note}: Folded): ReactElement {
	const {size, glyphs} = useScreen();
	const {success, dim} = useColorScheme();
	if (note) return <Notes notes={[note]} width={size.columns - 1} />;
	const half = (size.columns - 3) >> 1;
	return (
		<>
			<Box>
				<Line minWidth={2 + Math.min(titles, half)} flexShrink={1}>
					<Text {...(isDropped ? dim : success)}>{isDropped ? '-' : glyphs.tick}</Text>{' '}
					<Text {...(answer && dim)}>{title}</Text>
				</Line>
				{answer && (
					<Line
						style={isTime || isDropped ? dim : undefined}
						flexGrow={1}
						flexBasis={Math.min(widthOf(answer) + 2, half)}
						paddingLeft={2}
					>
						{answer}
					</Line>
				)}
			</Box>
			{script && <Line style={dim}>{`  ${script}`}</Line>}
		</>
	);
}

/** The captions that the menufile sets. The default caption is left out, since a run of questions is not a menu. */
const ownCaptions = ({menu, breadcrumb}: Page): string[] =>
	breadcrumb.slice(Number(menu.caption === defaultCaption)).filter(Boolean);

const hasCaption = (page: Page): boolean => ownCaptions(page).length > 0 || page.settings.isDryRun === true;

function History({page, answers, heading}: HistoryProps): ReactElement {
	const {size, glyphs} = useScreen();
	const {accent, strong} = useColorScheme();
	return (
		<Box flexDirection="column" width={size.columns} paddingRight={1}>
			{page && (
				<Box flexDirection="column" marginBottom={1}>
					<Logo page={page} indent={2} keptRows={10} />
					{hasCaption(page) && <Caption page={page} indent={2} breadcrumb={ownCaptions(page)} />}
					<PageText text={page.text} indent={2} />
					<PageText text={page.afterText} indent={2} />
				</Box>
			)}
			{answers.map((answer, row) => (
				<Answer key={row} {...answer} />
			))}
			{heading !== undefined && (
				<Line>
					<Text {...accent}>{glyphs.more}</Text> <Text {...strong}>{heading}</Text>
				</Line>
			)}
		</Box>
	);
}

/** Draws a history apart from the app, since its lines outlive the app's frame. */
export function historyLines(history: HistoryProps, screen: ScreenServices, look: Look): string[] {
	const {page} = history;
	const hasHead = page && (hasCaption(page) || Boolean(page.menu.logo || (page.text + page.afterText).trim()));
	if (!hasHead && history.answers.length === 0 && history.heading === undefined) return [];
	const tree = (
		<ScreenContext value={screen}>
			<LookContext value={look}>
				<History {...history} page={hasHead ? page : undefined} />
			</LookContext>
		</ScreenContext>
	);
	return fromInk(renderToString(tree, {columns: screen.size.columns}), screen.glyphs).split('\n');
}
