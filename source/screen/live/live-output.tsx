import {Box} from 'ink';
import {memo, type ReactElement} from 'react';
import type {Item} from '../../menufile/menu.js';
import type {Emulator} from '../../text/output/emulator.js';
import {truncate, widthOf} from '../../text/width.js';
import type {Say} from '../../text/words.js';
import {wrapLine} from '../../text/wrap.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import type {MenuPageProps} from '../looks/look.js';
import {styled} from '../looks/style.js';
import {Lines} from '../widgets/line.js';
import {hasFailed, isRunning, type LiveTask} from './live-task.js';
import type {LiveRows} from './use-live-rows.js';

/** The least that one of several tasks gets, with its title. */
const fewestRows = 4;

/** How much narrower than the terminal the room below a list is. */
const margin = 6;

type TailProps = {
	readonly output: Emulator;
	/** Tells one state of the output from the next. */
	readonly version: number;
	readonly width: number;
	readonly height: number;
};

/** The end of a task's output. A full-screen program shows its top, cut at the right. */
const Tail = memo(({output, width, height}: TailProps): ReactElement => {
	const {cut} = useScreen().glyphs;
	if (output.isFullScreen) {
		return (
			<Lines
				lines={output
					.screen()
					.slice(0, height)
					.map(row => truncate(row, width, cut))}
			/>
		);
	}
	const rows: string[] = [];
	for (const line of output.latest(height).reverse()) {
		if (rows.length >= height) break;
		// A rule or a table that fills the task's terminal would leave a stub on every other row.
		const isNearlyFitting = widthOf(line) <= Math.min(output.size.columns, width + margin);
		rows.unshift(...wrapLine(truncate(line, width * (isNearlyFitting ? 1 : Math.min(height, 4)), cut), width));
	}
	return <Lines lines={rows.slice(-height)} />;
});

/** The latest output of a row's task. Several tasks share the room, each below its title. */
export function LiveOutput({tasks}: {readonly tasks: readonly LiveTask[]}): ReactElement {
	const {say, glyphs} = useScreen();
	const {dim, strong} = useColorScheme();
	const room = useRoom();
	const width = Math.max(2, room.width - 1);
	const lacksKeys = tasks.some(task => isRunning(task) && !task.takesKeys);
	const notes = lacksKeys ? [truncate(say('no-keys'), width, glyphs.cut)] : [];
	const height = room.height - notes.length;
	const hasTitles = tasks.length > 1;
	// Where not all fit, failures come first.
	const urgent = tasks.toSorted((a, b) => Number(hasFailed(b.result)) - Number(hasFailed(a.result)));
	const fitting = urgent.slice(0, height < 2 && hasTitles ? 0 : Math.max(1, Math.floor(height / fewestRows)));
	const shown = tasks.filter(task => fitting.includes(task));
	const share = Math.floor(height / shown.length) - Number(hasTitles);
	const heading = (title: string): string => {
		const text = truncate(title, width - 1, glyphs.cut);
		return `${styled(strong, text)} ${styled(dim, glyphs.horizontal.repeat(Math.max(0, width - widthOf(text) - 1)))}`;
	};
	return (
		<Box ref={room.ref} flexGrow={1} flexBasis={0} overflowY="hidden">
			{/* Out of the flow, so that its rows do not add to the height that they are cut to. */}
			<Box position="absolute" flexDirection="column" width="100%">
				<Lines lines={notes} style={dim} />
				{shown.map(({command, output}, index) => (
					<Box key={index} flexDirection="column" height={share + Number(hasTitles)}>
						{hasTitles && <Lines lines={[heading(command.title)]} />}
						<Tail output={output} version={output.version} width={width} height={share} />
					</Box>
				))}
			</Box>
		</Box>
	);
}

/** What a menu's page shows of the live tasks, while any of its rows has one. */
export function livePartsOf(live: LiveRows, current: Item | undefined, say: Say): MenuPageProps['live'] {
	if (!live.isLive) return undefined;
	const tasks = live.tasksOf(current);
	return {
		note: live.running > 0 ? say('live-count', {count: live.running}) : undefined,
		output: tasks.length > 0 ? <LiveOutput tasks={tasks} /> : undefined,
	};
}
