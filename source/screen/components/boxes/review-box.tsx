import {type ReactElement, useMemo} from 'react';
import {cancel, type ReviewRow} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import {timeoutReply} from '../../../engine/questions/automatic-reply.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {fit, spaces, widest} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import {useBoxLayout} from '../../hooks/use-box-layout.js';
import {useButtons} from '../../hooks/use-buttons.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useReviewRows} from '../../hooks/use-review-rows.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Hint} from '../../stage.js';
import {Buttons, pressedBy, widthOfButtons} from '../parts/buttons.js';
import {Dialog, escapeHints} from '../parts/dialog.js';
import {beyond, clickedRow, PickList} from '../parts/pick-list.js';
import {type BoxProps, proseOf} from './box-props.js';

function labelsWidth(answers: readonly ReviewRow[], width: number): number {
	const most = (side: 0 | 1, limit: number): number =>
		widest(
			answers.map(answer => answer[side]),
			limit,
		);
	return most(0, Math.max(4, Math.min(48, width - 4 - most(1, width >> 1))));
}

/** The rows of the answers, each of which goes on below itself if it is long. */
function rowsOf(answers: readonly ReviewRow[], width: number, cut: string) {
	const labels = labelsWidth(answers, width);
	return answers.flatMap(([label, answer], owner) =>
		wrap(answer || '-', Math.max(1, width - labels - 4), 200).map((part, index) => ({
			owner,
			label: index > 0 ? spaces(labels) : fit(label, labels, cut),
			part,
			isContinued: index > 0,
		})),
	);
}

/** The answers so far, and the question whether to go on. Up leads to the answers, where Enter changes one. */
export function ReviewBox({question, reply}: BoxProps<'review'>): ReactElement {
	const stage = useStage();
	const {size, glyphs} = stage;
	const {page, answers, editable} = question;
	const tones = useColorScheme().boxTones;
	const layOut = useBoxLayout(page);
	const buttons = useMemo(() => buttonsOf(question), [question]);
	const row = useButtons(buttons, timeoutReply(question));
	const layout = useMemo(() => {
		const values = widest(
			answers.map(([, answer]) => answer),
			80,
		);
		const width = Math.max(40, widthOfButtons(buttons), labelsWidth(answers, size.columns) + values + 5);
		const heightAt = (room: number): number => rowsOf(answers, room, '').length;
		return layOut({...proseOf(question), hasButtons: true, width, heightAt});
	}, [question, answers, buttons, size, layOut]);
	const rows = useMemo(() => rowsOf(answers, layout.width, glyphs.cut), [answers, layout, glyphs]);
	const {height} = layout.body;
	const {cursor, first, move} = useReviewRows(rows, editable, height);

	useKeys(key => {
		const clicked = rows[first + (clickedRow(key, layout.body) ?? rows.length)]?.owner;
		const wanted = key.name === 'enter' ? cursor : clicked;
		const pressed = pressedBy(key, buttons, row.chosen, layout);
		if (wanted !== undefined) editable.includes(wanted) && reply(String(wanted));
		else if (pressed) reply(pressed.reply);
		else if (leavesBox(key, page.step)) reply(cancel);
		else if (!move(key)) row.move(key, true);
	});

	const onButtons: Hint[] = editable.length > 0 ? row.hints.toSpliced(1, 0, [glyphs.upKey, 'to-change']) : row.hints;
	const onRows: Hint[] = [
		['Enter', 'to-change'],
		[glyphs.upDown, 'to-move'],
	];
	const hints = [...(cursor === undefined ? onButtons : onRows), ...escapeHints(page)];
	const footnote = beyond(first, height, rows.length, stage).filter(Boolean).join('  ');
	const visible = rows.slice(first, first + height).map(({owner, label, part, isContinued}) => {
		const isHighlighted = owner === cursor;
		return {
			isHighlighted,
			isContinued,
			text: isHighlighted ? tones.active(`${label}  ${part}`) : `${tones.dim(label)}  ${part}`,
		};
	});
	return (
		<Dialog {...{page, layout, hints, footnote}}>
			<PickList layout={layout} place={layout.body} rows={visible} />
			<Buttons buttons={buttons} chosen={row.chosen} layout={layout} hasFocus={cursor === undefined} />
		</Dialog>
	);
}
