import type {ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import type {ProgressLog} from '../../../text/progress-log.js';
import {fit, widthOf} from '../../../text/width.js';
import {useCanvas} from '../../hooks/use-color-scheme.js';
import {layOutBox} from '../../look/classic/box-layout.js';
import type {Glyphs} from '../../look/glyphs.js';
import type {WorkRow} from '../../look/work-list.js';
import type {Hint} from '../../stage.js';
import {Dialog} from '../parts/dialog.js';
import {Lines} from '../parts/lines.js';

type Props = {
	readonly page: Page;
	readonly log: ProgressLog;
	readonly work: readonly WorkRow[];
	readonly spinner: string;
	readonly hints: readonly Hint[];
	readonly prose: {readonly title?: string; readonly help?: string};
};

function gauge(percent: number, width: number, {full, empty}: Glyphs): string {
	const length = Math.max(0, width - 5);
	const filled = Math.round((length * percent) / 100);
	return `${full.repeat(filled)}${empty.repeat(length - filled)}${`${percent}%`.padStart(Math.min(5, width))}`;
}

function clock(startedAt: number): string {
	const seconds = Math.floor(process.uptime() - startedAt);
	return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** The classic box of a running command: its list of steps, a gauge, and a panel of output. */
export function ProgressPanel({page, log, work, spinner, hints, prose}: Props): ReactElement {
	const {size, glyphs, scheme} = useCanvas();
	const isList = work.length > 1;
	const heading = isList ? '' : `${spinner} ${work[0]?.title}`;
	const height = Math.max(9, Math.floor(size.rows / 3)) + (isList ? work.length + 1 : 0);
	const layout = layOutBox({...prose, heading, width: Math.max(60, size.columns >> 1), heightAt: () => height}, size);
	const {left, width, body} = layout;

	const marks = {done: glyphs.tick, running: spinner, waiting: glyphs.dot};
	const list = work.map(
		row => fit(`${marks[row.state]} ${row.title}`, width - widthOf(row.time), glyphs.cut) + row.time,
	);
	const reading = log.percent === undefined ? [] : [gauge(log.percent, width, glyphs), log.stageText, ''];
	const status = [...(isList ? [...list, ''] : []), ...reading].slice(0, body.height);
	const room = body.height - status.length;
	const output = room > 0 ? (page.settings.isDryRun ? log.prose(room) : log.tail(room)) : [];
	const panel = Array.from({length: room}, (_, row) => fit(` ${output[row] ?? ''}`, width, glyphs.cut));
	return (
		<Dialog {...{page, layout, hints}} footnote={clock(log.startedAt)}>
			<Lines left={left} top={body.top} width={width} lines={status} style={scheme.box} />
			<Lines left={left} top={body.top + status.length} width={width} lines={panel} style={scheme.field} />
		</Dialog>
	);
}
