import {Box, Text} from 'ink';
import {Fragment, type ReactElement} from 'react';
import {widthOf} from '../../../text/width.js';
import {useLook} from '../../hooks/use-look.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Gauge} from '../../widgets/gauge.js';
import {Line, Lines} from '../../widgets/line.js';
import type {ProgressProps} from '../look.js';
import {workRows} from '../work-rows.js';

type Props = ProgressProps & {readonly outputRows?: number; readonly showsDone?: boolean};

/** The list of `progress` steps, with the gauge and the last output below the one that runs. */
export function Progress({command, log, spinner, outputRows = 10, showsDone = true, ...rest}: Props): ReactElement {
	const {size, glyphs} = useScreen();
	const {Dialog, colors} = useLook();
	const {accent, strong, dim, success} = colors;
	const {ref, width, height} = useRoom();
	const work = workRows(command, log, size.rows - 9).filter(({state}) => showsDone || state !== 'done');
	const length = Math.min(30, width - 7, width < 42 ? 10 : (width - 2) >> 1);
	// A text that does not fit beside the gauge gets the row below it.
	const isTextBelow = log.percent !== undefined && widthOf(log.stageText ?? '') > width - length - 9;
	const fixed = work.length + Number(log.percent !== undefined) + Number(isTextBelow);
	const scripts = work.filter(({script, state}) => script && state === 'done').length;
	const showsScripts = fixed + scripts < height;
	const output = log.prose(Math.max(0, Math.min(height - fixed - (showsScripts ? scripts : 0), outputRows)));
	const marks = {done: glyphs.tick, running: spinner, waiting: glyphs.dot};
	const markStyles = {done: success, running: accent, waiting: dim};
	const styles = {done: {}, running: strong, waiting: dim};
	return (
		<Dialog {...rest} page={command.page} isBusy body={{ref, width: 100, height: fixed + scripts + outputRows}}>
			{work.map(({state, title, time, script}, row) => (
				<Fragment key={row}>
					<Box flexShrink={0} width={time ? Math.min(width, 56) : width} justifyContent="space-between">
						<Line flexShrink={1}>
							<Text {...markStyles[state]}>{marks[state]}</Text> <Text {...styles[state]}>{title}</Text>
						</Line>
						<Line style={dim}>{time && ` ${time}`}</Line>
					</Box>
					<Box flexDirection="column" flexShrink={0} paddingLeft={2}>
						{state === 'running' && log.percent !== undefined && (
							<Gauge
								percent={log.percent}
								length={length}
								full={glyphs.thick}
								empty={glyphs.horizontal}
								text={isTextBelow ? '' : log.stageText}
							/>
						)}
						{state === 'running' && isTextBelow && <Line>{log.stageText}</Line>}
						{state === 'running' && <Lines style={dim} lines={output} />}
						{state === 'done' && showsScripts && script && <Line style={dim}>{script}</Line>}
					</Box>
				</Fragment>
			))}
		</Dialog>
	);
}
