import {Box, Text} from 'ink';
import {memo, type ReactElement} from 'react';
import type {StepRow, WizardProgress} from '../../../engine/page.js';
import {fieldOf, hasVariable, isSwitch, listedChoices} from '../../../menufile/items.js';
import {plainText} from '../../../text/sanitize.js';
import {widest, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {clamp} from '../../hooks/use-list-window.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {edgeOf} from '../../widgets/border.js';
import {Line} from '../../widgets/line.js';
import {overflowLabels} from '../../widgets/overflow.js';

const widestList = 44;
const usualAnswer = 10;

const hasAnswer = ({item, answer}: StepRow): boolean =>
	answer !== '' || (hasVariable(item) && item.kind !== 'message') || fieldOf(item) !== undefined;

/** The cells that a step's answer has, or is likely to get. */
function answerWidthOf({item, answer}: StepRow): number {
	const labels = listedChoices(item)
		.slice(0, 100)
		.map(({label}) => label);
	const likely = labels.length > 0 ? widest(labels, 2 * usualAnswer) : isSwitch(item) ? 'yes'.length : usualAnswer;
	return Math.max(likely, widthOf(answer));
}

/** The widths of the two columns, for the steps that have an answer. */
function measure(steps: readonly StepRow[]): {readonly titles: number; readonly answers: number} {
	const rows = steps.filter(hasAnswer);
	return {
		titles: widest(
			rows.map(({title}) => title),
			widestList,
		),
		answers: rows.reduce((most, row) => Math.max(most, answerWidthOf(row)), 0),
	};
}

const widthsSoFar = new WeakMap<WizardProgress, number>();

/** The width that the steps need. It never shrinks during a wizard, so that only a long answer moves the questions. */
export function sidebarWidth(wizard: WizardProgress, steps: readonly StepRow[]): number {
	const {titles, answers} = measure(steps);
	const needed =
		2 +
		Math.max(
			widest(
				steps.map(({title}) => title),
				widestList,
			),
			titles + 2 + answers,
		);
	const width = Math.min(Math.max(needed, widthsSoFar.get(wizard) ?? 0), widestList);
	widthsSoFar.set(wizard, width);
	return width;
}

/** `titles` is the width of the titles' column. Without one, the answer ends at the edge. */
type StepProps = {
	readonly step: StepRow;
	readonly width: number;
	readonly titles?: number;
	readonly hasFailed?: boolean;
};

function Step({step: {state, title, answer}, width, titles, hasFailed}: StepProps): ReactElement {
	const {glyphs} = useScreen();
	const {accent, active, dim, error, success} = useColorScheme();
	if (state === 'ahead') return <Line style={dim}>{`  ${title}`}</Line>;
	if (state === 'current' && hasFailed)
		return <Line style={{...active, ...error}}>{`${glyphs.cross} ${plainText(title)}`}</Line>;
	const isCurrent = state === 'current';
	const isDropped = state === 'dropped' || state === 'to-drop';
	const answerWidth = titles ? width - 4 - titles : Math.min(widthOf(answer), Math.max(10, width - 4 - widthOf(title)));
	return (
		<Box flexShrink={0} justifyContent="space-between">
			<Line flexShrink={1} style={isDropped ? dim : undefined}>
				{isDropped ? '-' : <Text {...(isCurrent ? accent : success)}>{isCurrent ? glyphs.pointer : glyphs.tick}</Text>}{' '}
				{isCurrent ? <Text {...active}>{plainText(title)}</Text> : title}
			</Line>
			{answer && !isCurrent && (
				<Line style={dim} marginLeft={2} width={answerWidth}>
					{answer}
				</Line>
			)}
		</Box>
	);
}

type Props = {readonly steps: readonly StepRow[]; readonly width: number; readonly hasFailed?: boolean};

/** A wizard's steps with their answers so far, scrolled to the present one. A review shows the answers itself. */
export const Sidebar = memo(({steps, width, hasFailed}: Props): ReactElement => {
	const screen = useScreen();
	const {dim} = useColorScheme();
	const {ref, height} = useRoom(screen.size.rows - 4, 'height');
	const isReview = steps.some(({state, item}) => state === 'current' && item.kind === 'review');
	const rows = steps
		.filter(({state}) => state !== 'skipped')
		.map(step => (isReview && step.state === 'done' ? {...step, answer: ''} : step));
	const {titles, answers} = measure(steps);
	const place = rows.findIndex(({state}) => state === 'current');
	const first = clamp(place - Math.floor(height * 0.6), 0, rows.length - height);
	// A label takes the place of one more row.
	const hidden = (count: number): number => (count > 0 && height > 4 ? count + 1 : 0);
	const [above, below] = overflowLabels([hidden(first), hidden(rows.length - first - height)], screen);
	return (
		<Box
			ref={ref}
			flexDirection="column"
			flexShrink={0}
			width={width + 2}
			paddingRight={1}
			overflowY="hidden"
			{...edgeOf('right', screen.glyphs, dim)}
		>
			{above && <Line style={dim}>{above}</Line>}
			{rows.slice(first + (above ? 1 : 0), first + height - (below ? 1 : 0)).map((step, row) => (
				<Step
					key={row}
					{...{step, width, hasFailed}}
					titles={titles + 4 + Math.min(answers, usualAnswer) <= width ? titles : undefined}
				/>
			))}
			{below && <Line style={dim}>{below}</Line>}
		</Box>
	);
});
