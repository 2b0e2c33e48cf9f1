import type {ReactElement} from 'react';
import type {Command} from '../../../engine/front-end.js';
import type {ProgressLog} from '../../../text/progress-log.js';
import {fit, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useElapsed} from '../../hooks/use-elapsed.js';
import {useStage} from '../../hooks/use-stage.js';
import {layOutBox} from '../../look/box-layout.js';
import type {Glyphs} from '../../look/glyphs.js';
import {workRows} from '../../look/work-list.js';
import {Dialog} from '../parts/dialog.js';
import {Lines} from '../parts/lines.js';
import {spinnerAt, spinnerInterval} from './reading-box.js';

type Props = {readonly command: Command; readonly log: ProgressLog};

function gauge(percent: number, width: number, {full, empty}: Glyphs): string {
	const length = Math.max(0, width - 5);
	const filled = Math.round((length * percent) / 100);
	return `${full.repeat(filled)}${empty.repeat(length - filled)}${`${percent}%`.padStart(Math.min(5, width))}`;
}

function clock(startedAt: number): string {
	const seconds = Math.floor(process.uptime() - startedAt);
	return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** A running command's gauge and last lines. It redraws by the clock, however fast the command prints. */
export function ProgressBox({command, log}: Props): ReactElement {
	const {size, glyphs, say} = useStage();
	const scheme = useColorScheme();
	const spinner = spinnerAt(useElapsed(spinnerInterval), glyphs);
	const {page, item} = command;
	const title = log.isStopping ? say('stopping-row', {title: command.title}) : command.title;
	const work = workRows({...command, title}, process.uptime() - log.startedAt, Math.max(1, size.rows - 16));
	const isList = work.length > 1;
	const heading = isList ? '' : `${spinner} ${title}`;
	const hint = log.isStopping ? 'to-kill' : 'to-stop';
	const help = page.display.help(item);
	const height = Math.max(9, Math.floor(size.rows / 3)) + (isList ? work.length + 1 : 0);
	const contents = {title: item?.title && page.display.line(item.title), heading, help};
	const layout = layOutBox({...contents, width: Math.max(60, size.columns >> 1), heightAt: () => height}, size);
	const {left, width, body} = layout;

	const marks = {done: glyphs.tick, running: spinner, waiting: glyphs.dot};
	const list = work.map(
		row => fit(`${marks[row.state]} ${row.title}`, width - widthOf(row.time), glyphs.cut) + row.time,
	);
	const reading = log.percent === undefined ? [] : [gauge(log.percent, width, glyphs), log.stageText, ''];
	const status = [...(isList ? [...list, ''] : []), ...reading].slice(0, body.height);
	const room = body.height - status.length;
	const output = room > 0 ? log.tail(room) : [];
	const panel = Array.from({length: room}, (_, row) => fit(` ${output[row] ?? ''}`, width, glyphs.cut));
	return (
		<Dialog page={page} layout={layout} hints={[['Ctrl-C', hint]]} footnote={clock(log.startedAt)}>
			<Lines left={left} top={body.top} width={width} lines={status} style={scheme.box} />
			<Lines left={left} top={body.top + status.length} width={width} lines={panel} style={scheme.field} />
		</Dialog>
	);
}
