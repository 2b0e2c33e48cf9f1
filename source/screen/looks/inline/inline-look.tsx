import {Box, Spacer} from 'ink';
import {type ReactElement, useContext} from 'react';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {clamp} from '../../hooks/use-list-window.js';
import {useScreen} from '../../hooks/use-screen.js';
import {isHeading} from '../../hooks/use-spaced-items.js';
import {Preview} from '../../menu/preview.js';
import {HintBar} from '../../widgets/hint-bar.js';
import {Line} from '../../widgets/line.js';
import type {DialogProps, Look, MenuPageProps} from '../look.js';
import {Bar, Caption} from '../modern/bars.js';
import {Logo, PageText} from '../modern/frame.js';
import {ConfirmationContext, Layers} from '../modern/layers.js';
import {List, useColumns} from '../modern/list.js';
import {Progress} from '../modern/progress.js';
import {Question} from '../modern/question.js';

const tallestMenu = 15;
const tallestQuestion = 16;

/** A menu that is only as tall as it needs to be. The surface drops the blank rows above the hints. */
function MenuPage(props: MenuPageProps): ReactElement {
	const {page, count, current, field, live, bar} = props;
	const {size} = useScreen();
	const width = Math.max(1, Math.min(size.columns - 2, 100));
	const {columns, isAnyHelpCut, isCurrentHelpCut} = useColumns(props, width);
	const gap = Number(size.rows >= 16);
	const confirmation = useContext(ConfirmationContext);
	const hasRoom = size.rows >= 7 && size.columns >= 10 && !confirmation;
	const previewRows = live ? Math.min(9, Math.floor(size.rows / 3)) : 1 + 2 * gap;
	const preview = hasRoom && (live || page.menu.isTasks || isAnyHelpCut) ? previewRows : 0;
	const height = count > tallestMenu ? tallestMenu - 1 : count;
	const least = Math.min(height + preview + Number(Boolean(field)), Math.max(6, size.rows >> 1), size.rows - 2);
	// A page's text or logo brings its own blank row.
	const needsAir = !field && !page.text.trim() && !page.menu.logo && isHeading(page.items[0]);
	return (
		<>
			{size.rows >= 5 && <Caption page={page} indent={2} />}
			<Logo page={page} indent={2} keptRows={Math.min(height + preview, 14) + 3} />
			<PageText text={page.text} indent={page.menu.textIndent} below={gap} />
			<Box
				flexDirection="column"
				flexShrink={1000}
				marginTop={needsAir ? gap : 0}
				width={width}
				minHeight={confirmation ? Math.min(count, 2) : Math.max(1, least)}
			>
				<List {...props} columns={columns} height={height} belowField={0} />
				{preview > 0 && (
					<Box flexShrink={0} height={preview} paddingLeft={2} paddingTop={gap}>
						{live?.output ?? (current && <Preview page={page} item={current.item} showsHelp={isCurrentHelpCut} />)}
					</Box>
				)}
			</Box>
			{size.rows >= 8 && <PageText text={page.afterText} indent={page.menu.afterTextIndent} above={gap} />}
			{confirmation ? <Box flexShrink={0} height={1} /> : <Spacer />}
			{confirmation ?? <HintBar bar={bar} />}
		</>
	);
}

/** A question with a mark hanging at its left. The caption and the earlier answers belong to `AnswerHistory`. */
function Dialog(props: DialogProps & {readonly isText?: boolean}): ReactElement {
	const {size, glyphs} = useScreen();
	const {active, error} = useColorScheme();
	// A text to read, such as a licence, gets the mark's columns before its lines would wrap.
	const needsMargin = props.isText && props.body.width > size.columns - 3;
	const margin = props.isBusy || needsMargin || size.columns < 8 ? 0 : 2;
	return (
		<>
			<Box height={Math.max(1, Math.min(size.rows - 1, Math.max(tallestQuestion, size.rows - 8)))}>
				{margin > 0 && (
					<Line style={props.isAlert ? error : active} width={margin}>
						{props.isAlert ? glyphs.cross : '?'}
					</Line>
				)}
				<Question {...props} width={Math.max(1, size.columns - margin - 1)} isCompact />
			</Box>
			<Spacer />
			<HintBar bar={{hints: props.hints}} />
		</>
	);
}

/** What the inline look changes in the default one. */
export const inlineParts: Partial<Look> = {
	// The history already shows the text that explains an automatic box.
	Layers: props => <Layers {...props} automatic={undefined} indent={2} />,
	MenuPage,
	Dialog,
	Pager: props => <Dialog {...props} isText />,
	// The keys are dimmed, since the hints stand right below the question and could look like a part of it.
	Bar: props => <Bar {...props} indent="  " keyStyle={useColorScheme().dim} />,
	// The steps that are done stand in the history.
	Progress: props => <Progress {...props} outputRows={4} showsDone={false} />,
	tallest: (_, files = 0) => ({items: tallestMenu - 1, choices: 10, lines: 5, paths: clamp(files + 1, 7, 13)}),
	summarisesFrom: 8,
};
