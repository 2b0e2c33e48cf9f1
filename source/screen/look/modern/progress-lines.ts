import type {ProgressLog} from '../../../text/progress-log.js';
import {fit, truncate, widthOf} from '../../../text/width.js';
import type {Canvas} from '../layout.js';
import type {WorkRow} from '../work-list.js';

type Contents = {readonly work: readonly WorkRow[]; readonly log: ProgressLog; readonly spinner: string};

const longestGauge = 30;

function gaugeLine({percent = 0, stageText}: ProgressLog, width: number, {scheme: {tones}, glyphs}: Canvas): string {
	const length = Math.max(0, Math.min(longestGauge, width - 5, width < 40 ? 10 : width >> 1));
	const filled = Math.round((length * percent) / 100);
	const bar = tones.accent(glyphs.thick.repeat(filled)) + tones.dim(glyphs.horizontal.repeat(length - filled));
	return `${bar}${`${percent}%`.padStart(5)}  ${stageText}`;
}

/** The list of `progress` steps, with the gauge and the last output below the one that runs. */
export function progressLines({work, log, spinner}: Contents, width: number, height: number, canvas: Canvas): string[] {
	const {scheme, glyphs} = canvas;
	const {tones} = scheme;
	const inset = (line: string): string => `  ${truncate(line, Math.max(1, width - 2), glyphs.cut)}`;
	const gauge = log.percent === undefined ? [] : [inset(gaugeLine(log, width - 2, canvas))];
	const scripts = work.filter(({script, state}) => script && state === 'done');
	const room = Math.max(0, height - work.length - gauge.length);
	const showsScripts = scripts.length < room;
	const output = log.prose(Math.min(room - (showsScripts ? scripts.length : 0), scheme.look === 'inline' ? 4 : 10));
	const marks = {done: tones.accent(glyphs.tick), running: tones.accent(spinner), waiting: tones.dim(glyphs.dot)};
	const titles = Math.min(width, 56);
	return work.flatMap(({state, title, time, script}) => {
		const toned = state === 'running' ? tones.strong(title) : state === 'waiting' ? tones.dim(title) : title;
		const row = `${marks[state]} ${time === '' ? toned : `${fit(toned, Math.max(1, titles - 3 - widthOf(time)), glyphs.cut)} ${tones.dim(time)}`}`;
		if (state === 'running') return [row, ...gauge, ...output.map(line => inset(tones.dim(line)))];
		return script && state === 'done' && showsScripts ? [row, inset(tones.dim(script))] : row;
	});
}
