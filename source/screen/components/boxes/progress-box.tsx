import type {ReactElement} from 'react';
import type {Command} from '../../../engine/front-end.js';
import type {ProgressLog} from '../../../text/progress-log.js';
import {fit} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useElapsed} from '../../hooks/use-elapsed.js';
import {useStage} from '../../hooks/use-stage.js';
import {layOutBox} from '../../look/box-layout.js';
import type {Glyphs} from '../../look/glyphs.js';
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
	const {size, glyphs} = useStage();
	const scheme = useColorScheme();
	const elapsed = useElapsed(spinnerInterval);
	const {page, title, item} = command;
	const heading = `${spinnerAt(elapsed, glyphs)} ${log.isStopping ? `Stopping: ${title}` : title}`;
	const hint = log.isStopping ? 'kill it, without waiting' : 'stop';
	const help = page.display.help(item);
	const height = Math.max(9, Math.floor(size.rows / 3));
	const layout = layOutBox({heading, help, width: Math.max(60, size.columns >> 1), heightAt: () => height}, size);
	const {left, width, body} = layout;

	const status =
		log.percent === undefined ? [] : [gauge(log.percent, width, glyphs), log.stageText, ''].slice(0, body.height);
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
