import {Box} from 'ink';
import {type ReactElement, useMemo} from 'react';
import type {StepRow} from '../../../engine/page.js';
import type {Say} from '../../../text/words.js';
import {useScreen} from '../../hooks/use-screen.js';
import {HintBar} from '../../widgets/hint-bar.js';
import type {DialogProps} from '../look.js';
import {Frame} from './frame.js';
import {Question} from './question.js';
import {Sidebar, sidebarWidth} from './sidebar.js';

/** Says which of a wizard's steps this is; empty if there are not several. */
export function stepCountOf(steps: readonly StepRow[], say: Say): string {
	const index = steps.findIndex(({state}) => state === 'current');
	if (index < 0 || steps.length < 2) return '';
	// Steps that were passed over are not counted. Those that an open question may yet call for are.
	const number = 1 + steps.slice(0, index).filter(({state}) => state !== 'skipped').length;
	return say('step', {number, count: number + steps.length - index - 1});
}

/** A question below the caption, beside a wizard's steps. Each question stands in the same place. */
export function Dialog(props: DialogProps): ReactElement {
	const {page, hints} = props;
	const {size, say} = useScreen();
	const steps = useMemo(() => page.step?.progress.rows() ?? [], [page]);
	const needed = useMemo(() => (page.step ? sidebarWidth(page.step.progress, steps) : 0), [page, steps]);
	const side = size.columns >= 80 && steps.length > 1 ? Math.min(needed, Math.floor(size.columns * 0.36)) : 0;
	// The count stands in for the steps where they have no room.
	const note = side === 0 ? stepCountOf(steps, say) : '';
	const indent = size.columns >= 50 ? 2 : 0;
	const width = Math.max(1, size.columns - (size.columns >= 20 ? 2 : 1) - (side && side + 2) - indent);
	return (
		<>
			<Frame page={page} note={note} least={Math.max(8, size.rows >> 1)} wanted={14}>
				{side > 0 && <Sidebar steps={steps} width={side} hasFailed={props.isAlert} />}
				<Box marginLeft={indent}>
					<Question {...props} width={width} />
				</Box>
			</Frame>
			<HintBar bar={{hints}} />
		</>
	);
}
