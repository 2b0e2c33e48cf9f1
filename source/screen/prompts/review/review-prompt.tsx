import {type ReactElement, useMemo} from 'react';
import {timeoutReply} from '../../../engine/automatic-reply.js';
import {cancel, type ReviewRow} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import {buttonsOf} from '../../../engine/questions/buttons.js';
import {fit, spaces, widest} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import type {Hint} from '../../context.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useLook} from '../../hooks/use-look.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {styled} from '../../looks/style.js';
import {Buttons, widthOfButtons} from '../../widgets/buttons.js';
import {escapeHints} from '../../widgets/hint-bar.js';
import {overflowNote, unseenRows} from '../../widgets/overflow.js';
import {useButtons} from '../../widgets/use-buttons.js';
import {type PromptProps, proseOf} from '../props.js';
import {useReviewRows} from './use-review-rows.js';

const widestOf = (answers: readonly ReviewRow[], side: 0 | 1, limit: number): number =>
	widest(
		answers.map(answer => answer[side]),
		limit,
	);

const labelsWidth = (answers: readonly ReviewRow[], width: number): number =>
	widestOf(answers, 0, Math.max(4, Math.min(48, width - 4 - widestOf(answers, 1, width >> 1))));

/** The rows of the answers. A long answer is wrapped here, since the list scrolls by rows. */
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
export function ReviewPrompt({question, reply}: PromptProps<'review'>): ReactElement {
	const screen = useScreen();
	const {size, glyphs} = screen;
	const {Dialog, Option, colors} = useLook();
	const {page, answers, editable} = question;
	const room = useRoom();
	const buttons = buttonsOf(question);
	const row = useButtons(buttons, timeoutReply(question));
	const rows = useMemo(() => rowsOf(answers, room.width, glyphs.cut), [answers, room.width, glyphs]);
	const {cursor, first, move} = useReviewRows(rows, editable, room.height);
	const visible = rows.slice(first, first + room.height);

	useKeys(key => {
		const wanted = key.name === 'enter' ? cursor : visible[room.clickedRow(key) ?? -1]?.owner;
		const pressed = row.press(key);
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
	const width = Math.max(
		40,
		widthOfButtons(buttons),
		labelsWidth(answers, size.columns) + widestOf(answers, 1, 80) + 5,
	);
	return (
		<Dialog
			{...proseOf(question)}
			body={{ref: room.ref, width, height: rows.length}}
			hints={[...(cursor === undefined ? onButtons : onRows), ...escapeHints(page)]}
			footnote={overflowNote(unseenRows(first, room.height, rows.length), screen)}
			buttons={<Buttons buttons={buttons} chosen={row.chosen} hasFocus={cursor === undefined} onClick={reply} />}
		>
			{visible.map(({owner, label, part, isContinued}, index) => (
				<Option
					key={index}
					text={owner === cursor ? styled(colors.active, `${label}  ${part}`) : `${styled(colors.dim, label)}  ${part}`}
					isHighlighted={owner === cursor}
					isContinued={isContinued}
				/>
			))}
		</Dialog>
	);
}
