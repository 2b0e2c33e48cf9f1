import type {ReactElement} from 'react';
import type {Command} from '../../../engine/front-end.js';
import {useBoxLayout} from '../../hooks/use-box-layout.js';
import {useElapsed} from '../../hooks/use-elapsed.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Glyphs} from '../../look/glyphs.js';
import {Dialog} from '../parts/dialog.js';

export const spinnerInterval = 120;

export const spinnerAt = (elapsed: number, {spinner}: Glyphs): string =>
	spinner.charAt(Math.floor(elapsed / spinnerInterval) % spinner.length);

/** Shows that a reading command is taking its time. */
export function ReadingBox({command}: {readonly command: Command}): ReactElement {
	const {glyphs, say} = useStage();
	const heading = `${spinnerAt(useElapsed(spinnerInterval), glyphs)} ${say('working', {title: command.title})}`;
	const layout = useBoxLayout(command.page)({heading, isBusy: true, width: 0, heightAt: () => 0});
	return <Dialog page={command.page} layout={layout} hints={[['Esc', 'to-cancel']]} />;
}
