import {Box, Spacer} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {wayOnFromEmpty} from '../../../engine/automatic-reply.js';
import {cancel, cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import {isPicker} from '../../../menufile/items.js';
import type {Choice} from '../../../menufile/menu.js';
import {markMatches, type Searched} from '../../../text/fuzzy.js';
import {characterOf} from '../../../text/keys.js';
import {textOf} from '../../../text/line-editor.js';
import {plainLine} from '../../../text/sanitize.js';
import {spaces, truncate} from '../../../text/width.js';
import {wrapLine} from '../../../text/wrap.js';
import type {Hint} from '../../context.js';
import {useKeys} from '../../hooks/use-keys.js';
import {rowsToReveal, useListWindow} from '../../hooks/use-list-window.js';
import {useLook} from '../../hooks/use-look.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {useSearch} from '../../hooks/use-search.js';
import {useUrls} from '../../hooks/use-urls.js';
import type {OptionProps} from '../../looks/look.js';
import {styled} from '../../looks/style.js';
import {escapeHints} from '../../widgets/hint-bar.js';
import {Line} from '../../widgets/line.js';
import {overflowNote, unseenRows} from '../../widgets/overflow.js';
import {TextField} from '../../widgets/text-field.js';
import type {Ticks} from '../multiselect/use-ticks.js';
import {type PromptProps, proseOf, rowsForField} from '../props.js';
import {alignedNote, canBeChosen, measureChoices, unseenChoices, withHeadings} from './choice-rows.js';

type Props = PromptProps<'select' | 'multiselect'> & {
	readonly start: number;
	/** What stands before each label. */
	readonly marks?: {readonly width: number; readonly of: (choice: Choice) => string};
	/** The reply for Enter on a choice, or on no match; undefined to stay. */
	readonly replyFor: (choice?: Choice) => string | undefined;
	readonly ticks?: Ticks;
};

const searched: Searched<Choice> = {
	name: ({label, value}) => (label === value ? label : `${plainLine(label)} ${value}`),
	note: ({help}) => (help ? plainLine(help) : ''),
};
const shortList = 7;
const chooseHints: readonly Hint[] = [['Enter', 'to-choose']];
const emptyHints: Readonly<Record<'continue' | 'retry', readonly Hint[]>> = {
	continue: [['Enter', 'to-continue']],
	retry: [['Enter', 'retry']],
};
const tickHints: readonly Hint[] = [
	['Space', 'to-tick'],
	['Enter', 'to-finish'],
	['Ctrl-A', 'to-tick-all'],
];

function TickSummary({ticked, width}: Pick<Ticks, 'ticked'> & {readonly width: number}): ReactElement {
	const {say, glyphs} = useScreen();
	const {plain, dim} = useLook().colors;
	const names = ticked.slice(0, 100).map(({label}) => plainLine(label));
	const text = names.length > 0 ? say('ticked', {count: ticked.length, names: names.join(', ')}) : say('none-ticked');
	return <Line style={{...plain, ...dim}}>{truncate(text, width, glyphs.cut)}</Line>;
}

/** A dialog with choices that are narrowed by typing. */
export function ChoicePicker({question, reply, start, marks, replyFor, ticks}: Props): ReactElement {
	const screen = useScreen();
	const {size, glyphs, say} = screen;
	const look = useLook();
	const {Dialog, Option, colors, marksFields} = look;
	const {choices, page, item} = question;
	const {query, matches, cursor, handle, clear} = useSearch(choices, searched, {
		start,
		isOpen: canBeChosen,
		identityOf: choice => choice.value,
	});
	const current = matches[cursor];
	useUrls([current?.label, current?.help]);
	const hasChoice = useMemo(() => choices.some(canBeChosen), [choices]);
	const wayOn = hasChoice ? undefined : ticks ? 'continue' : wayOnFromEmpty(question);
	const isFiltered = textOf(query) !== '';
	const hasAir = look.spacesHeadings && size.rows >= 16;
	const all = useMemo(() => withHeadings(choices, hasAir), [choices, hasAir]);
	const rows = isFiltered ? matches : all;
	const {labels, longest} = useMemo(() => measureChoices(choices), [choices]);
	// A short list shows its filter only once something is typed.
	const hasField = choices.length > shortList || isFiltered;
	const hasSummary = ticks !== undefined && (choices.length >= look.summarisesFrom || isFiltered);
	const indent = marks ? marks.width + 1 : 0;
	const listRows = Math.max(1, Math.min(all.length, look.tallest(size.rows).choices));
	const wanted = listRows + (hasField ? rowsForField(look, size.rows) : 0) + (hasSummary ? 2 : 0);
	const room = useRoom(wanted);
	const labelRoom = Math.max(1, room.width - indent - 2);
	const above = hasField && room.height > 1 ? rowsForField(look, room.height) : 0;
	const below = hasSummary ? Math.min(2, Math.max(0, room.height - above - 1)) : 0;
	const height = room.height - above - below;

	function textOfChoice(choice: Choice): string {
		const label = markMatches(choice.label, textOf(query), text => styled(colors.match, text));
		const style = choice.disabled ? colors.dim : choice === current ? colors.active : {};
		return styled(style, label) + styled(colors.dim, alignedNote(choice, labels));
	}

	// Only the highlighted choice wraps, and it takes its further rows from the others.
	const wrapped = wrapLine(current ? textOfChoice(current) : '', labelRoom).slice(0, height);
	const shown = height - Math.max(0, wrapped.length - 1);
	const position = Math.max(0, rows.length === matches.length || !current ? cursor : rows.indexOf(current));
	const first = useListWindow(rows.length, shown, position, rowsToReveal(rows, position, canBeChosen));
	const visible = rows.slice(first, first + shown).flatMap((choice): (OptionProps & {choice?: Choice})[] => {
		if (typeof choice === 'string') return [{text: styled(colors.strong, choice), isHighlighted: false}];
		const isHighlighted = choice === current;
		const lead = marks ? `${styled(ticks?.has(choice) ? colors.accent : colors.dim, marks.of(choice))} ` : '';
		return (isHighlighted ? wrapped : [textOfChoice(choice)]).map((part, index) => {
			return {choice, text: (index > 0 ? spaces(indent) : lead) + part, isHighlighted, isContinued: index > 0};
		});
	});

	function accept(choice?: Choice): void {
		const answer = replyFor(choice);
		// Enter on a filtered list with nothing ticked first ticks the match, so that the user sees it before it counts.
		if (ticks && isFiltered && answer === '') {
			if (choice) ticks.toggle([choice]);
			clear();
		} else if (answer !== undefined) reply(answer);
	}

	useKeys(
		key => {
			const clicked = visible[(room.clickedRow(key) ?? -1) - above]?.choice;
			const choice = clicked ?? current;
			const isSpace = characterOf(key) === ' ';
			if (key.name === 'escape' && isFiltered) clear();
			else if (leavesBox(key, page.step)) reply(ticks ? cancelWith(question, replyFor() ?? '') : cancel);
			else if (wayOn && key.name === 'enter') reply(wayOn === 'retry' ? cancel : '');
			else if (ticks && key.name === 'ctrl-a') ticks.toggle(matches);
			else if (ticks && (isSpace || clicked)) choice && ticks.toggle([choice]);
			else if (key.name === 'enter' || clicked) choice?.disabled || accept(choice);
			else handle(key, height);
		},
		{takesWords: true},
	);

	const empty = {text: styled(colors.dim, say(choices.length > 0 ? 'no-match' : 'no-choices')), isHighlighted: false};
	// Esc in a submenu's pick list means "back", as it does in the submenu.
	const leaving: Hint[] = item && isPicker(item) && !page.step ? [['Esc', 'to-go-back']] : escapeHints(page);
	const isStuck = wayOn === 'retry' && !screen.isLocked;
	const wayOut: Hint[] = isFiltered ? [['Esc', 'to-clear-filter']] : isStuck ? [['Ctrl-C', 'to-quit']] : leaving;
	const typing: Hint[] = hasField || !marksFields ? [['type', 'to-narrow']] : [];
	const choosing: Hint[] = [...(ticks ? tickHints : chooseHints), ...typing, [glyphs.upDown, 'to-move']];
	const hasBlankRows = hasAir && rows.length > matches.length;
	const unseen = hasBlankRows ? unseenChoices(rows, first, shown) : unseenRows(first, shown, rows.length);
	const width = Math.max(36, Math.min(longest, 100) + 7);
	return (
		<Dialog
			{...proseOf(question)}
			body={{ref: room.ref, width, height: wanted + Math.floor(Math.max(0, longest - 1) / labelRoom)}}
			hints={[...(hasChoice ? choosing : wayOn ? emptyHints[wayOn] : []), ...wayOut]}
			footnote={overflowNote(unseen, screen)}
		>
			{above > 0 && (
				<Box flexShrink={0} height={above}>
					<TextField line={query} width={room.width} mark="/" placeholder={marksFields ? say('to-filter') : ''} />
				</Box>
			)}
			{(matches.length > 0 ? visible : [empty]).map((option, row) => (
				<Option key={row} {...option} />
			))}
			<Spacer />
			{ticks && below > 0 && <TickSummary ticked={ticks.ticked} width={room.width} />}
		</Dialog>
	);
}
