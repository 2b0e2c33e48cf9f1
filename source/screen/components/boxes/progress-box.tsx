import type {ReactElement} from 'react';
import type {Command} from '../../../engine/front-end.js';
import type {ProgressLog} from '../../../text/progress-log.js';
import {useBoxLayout} from '../../hooks/use-box-layout.js';
import {useCanvas} from '../../hooks/use-color-scheme.js';
import {useElapsed} from '../../hooks/use-elapsed.js';
import {progressLines} from '../../look/modern/progress-lines.js';
import {workRows} from '../../look/work-list.js';
import {ProgressPanel} from '../classic/progress-panel.js';
import {Dialog} from '../parts/dialog.js';
import {Lines} from '../parts/lines.js';
import {spinnerAt, spinnerInterval} from './reading-box.js';

type Props = {readonly command: Command; readonly log: ProgressLog};

/** A running command's gauge and last lines. It redraws by the clock, however fast the command prints. */
export function ProgressBox({command, log}: Props): ReactElement {
	const canvas = useCanvas();
	const {size, glyphs, say, scheme} = canvas;
	const {page, item} = command;
	const layOut = useBoxLayout(page);
	const spinner = spinnerAt(useElapsed(spinnerInterval), glyphs);
	const title = log.isStopping ? say('stopping-row', {title: command.title}) : command.title;
	const all = workRows(
		{...command, title},
		process.uptime() - log.startedAt,
		Math.max(1, size.rows - (scheme.look === 'classic' ? 16 : 9)),
	);
	const hints = [['Ctrl-C', log.isStopping ? 'to-kill' : 'to-stop']] as const;
	const prose = {title: item?.title && page.display.line(item.title), help: page.display.help(item)};
	if (scheme.look === 'classic') return <ProgressPanel {...{page, log, spinner, hints, prose}} work={all} />;

	// Inline, the steps that are done stand in the transcript.
	const work = scheme.look === 'inline' ? all.filter(({state}) => state !== 'done') : all;
	const linesAt = (width: number, height: number): string[] =>
		progressLines({work, log, spinner}, width, height, canvas);
	const heightAt = (width: number): number => linesAt(width, size.rows).length;
	const layout = layOut({...prose, heading: '', isBusy: true, width: 100, heightAt});
	const {left, width, body} = layout;
	return (
		<Dialog {...{page, layout, hints}}>
			<Lines {...{left, width}} top={body.top} lines={linesAt(width, body.height).slice(0, body.height)} />
		</Dialog>
	);
}
