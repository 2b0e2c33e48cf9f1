import {Box} from 'ink';
import type {ReactElement} from 'react';
import {showsScripts} from '../../../engine/pretence.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Gauge} from '../../widgets/gauge.js';
import {Line, Lines} from '../../widgets/line.js';
import type {ProgressProps} from '../look.js';
import {clockOf, workRows} from '../work-rows.js';
import {Dialog} from './dialog.js';

/** The box of a running command: its list of steps, a gauge, and a panel of output. */
export function Progress({command, log, spinner, ...rest}: ProgressProps): ReactElement {
	const {size, glyphs} = useScreen();
	const {field} = useColorScheme();
	const panel = useRoom();
	const {page} = command;
	const work = workRows(command, log, size.rows - 16);
	const list = work.length > 1 ? work : [];
	const height = Math.max(9, Math.floor(size.rows / 3)) + (list.length && list.length + 1);
	const marks = {done: glyphs.tick, running: spinner, waiting: glyphs.dot};
	const output = showsScripts(page.settings) ? log.prose(panel.height) : log.tail(panel.height);
	return (
		<Dialog
			{...rest}
			page={page}
			heading={list.length > 0 ? '' : `${spinner} ${work[0]?.title}`}
			body={{width: Math.max(60, size.columns >> 1), height}}
			footnote={clockOf(process.uptime() - log.startedAt)}
		>
			<Box flexDirection="column" flexShrink={0} marginBottom={Math.sign(list.length)}>
				{list.map(({state, title, time}, row) => (
					<Box key={row} justifyContent="space-between">
						<Line flexShrink={1}>{`${marks[state]} ${title}`}</Line>
						<Line>{time}</Line>
					</Box>
				))}
			</Box>
			{log.percent !== undefined && (
				<Box flexDirection="column" flexShrink={0} height={3}>
					<Gauge percent={log.percent} length={panel.width - 5} full={glyphs.full} empty={glyphs.empty} />
					<Line>{log.stageText}</Line>
				</Box>
			)}
			<Box ref={panel.ref} flexDirection="column" flexGrow={1} flexBasis={0} backgroundColor={field.backgroundColor}>
				<Lines style={field} lines={panel.height > 0 ? output.map(line => ` ${line}`) : []} />
			</Box>
		</Dialog>
	);
}
