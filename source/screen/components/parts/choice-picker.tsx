import {type ReactElement, useMemo} from 'react';
import {cancel, cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import type {Choice} from '../../../menufile/menu.js';
import {markMatches, type Searched} from '../../../text/fuzzy.js';
import {textOf} from '../../../text/line-editor.js';
import {plainLine} from '../../../text/sanitize.js';
import {spaces} from '../../../text/width.js';
import {wrapLine} from '../../../text/wrap.js';
import {useBoxLayout} from '../../hooks/use-box-layout.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useKeys} from '../../hooks/use-keys.js';
import {company, useListWindow} from '../../hooks/use-list-window.js';
import {useSearch} from '../../hooks/use-search.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Ticks} from '../../hooks/use-ticks.js';
import {besides, canBeChosen, measureChoices, withHeadings} from '../../look/choice-rows.js';
import type {Hint} from '../../stage.js';
import {type BoxProps, proseOf} from '../boxes/box-props.js';
import {Dialog, escapeHints} from './dialog.js';
import {Lines} from './lines.js';
import {beyond, clickedRow, type ListRow, PickList, placeList} from './pick-list.js';
import {TextField} from './text-field.js';

type Props = BoxProps<'select' | 'multiselect'> & {
	readonly start: number;
	readonly markOf: (choice: Choice) => string;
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
const tickHints: readonly Hint[] = [
	['Space', 'to-tick'],
	['Enter', 'to-finish'],
	['Ctrl-A', 'to-tick-all'],
];

/** A box with choices that are narrowed by typing. */
export function ChoicePicker({question, reply, start, markOf, replyFor, ticks}: Props): ReactElement {
	const stage = useStage();
	const {glyphs, say} = stage;
	const scheme = useColorScheme();
	const {boxTones: tones, look} = scheme;
	const {choices, page} = question;
	const layOut = useBoxLayout(page);
	const {query, matches, cursor, handle, clear} = useSearch(choices, searched, start, canBeChosen);
	const current = matches[cursor];
	const isFiltered = textOf(query) !== '';
	const all = useMemo(() => withHeadings(choices), [choices]);
	const rows = isFiltered ? matches : all;
	const {labels, longest} = useMemo(() => measureChoices(choices), [choices]);
	// A short list shows its filter only once something is typed.
	const hasField = choices.length > shortList || isFiltered;
	const indent = ticks ? 4 : look === 'classic' ? 2 : 0;
	// Inline, the ticks of a short list speak for themselves.
	const hasSummary = ticks !== undefined && (look !== 'inline' || hasField);
	const layout = useMemo(() => {
		const field = hasField ? 1 + Number(look === 'classic') : 0;
		const height = Math.max(1, Math.min(all.length, look === 'inline' ? 10 : 24)) + field + (hasSummary ? 2 : 0);
		const heightAt = (width: number): number => height + Math.floor((longest - 1) / Math.max(1, width - indent - 2));
		return layOut({...proseOf(question), width: Math.max(36, Math.min(longest, 100) + 7), heightAt});
	}, [question, all, longest, hasField, hasSummary, indent, look, layOut]);
	const whole = placeList(layout, hasField && layout.body.height > 1);
	const summaryRows = hasSummary ? Math.min(2, Math.max(0, whole.height - 1)) : 0;
	const place = {...whole, height: whole.height - summaryRows};
	const textOfChoice = (choice: Choice): string => {
		const label = markMatches(choice.label, textOf(query), tones.match);
		return (
			(choice.disabled ? tones.dim(label) : choice === current ? tones.active(label) : label) +
			tones.dim(besides(choice, labels))
		);
	};
	const leadOf = (choice: Choice): string =>
		indent === 0 ? '' : `${(ticks?.has(choice) ? tones.accent : tones.dim)(markOf(choice))} `;
	const wrapped = wrapLine(current ? textOfChoice(current) : '', Math.max(1, layout.width - indent - 2)).slice(
		0,
		place.height,
	);
	const shown = place.height - Math.max(0, wrapped.length - 1);
	const position = Math.max(0, rows.length === matches.length || !current ? cursor : rows.indexOf(current));
	const first = useListWindow(rows.length, shown, position, company(rows, position, canBeChosen));
	const visible = rows.slice(first, first + shown).flatMap((choice): (ListRow & {choice?: Choice})[] => {
		if (typeof choice === 'string') return [{text: tones.strong(choice), isHighlighted: false}];
		const isHighlighted = choice === current;
		return (isHighlighted ? wrapped : [textOfChoice(choice)]).map((part, index) => {
			const text = (index > 0 ? spaces(indent) : leadOf(choice)) + part;
			return {choice, text, isHighlighted, isContinued: index > 0};
		});
	});

	function accept(choice?: Choice): void {
		const answer = replyFor(choice);
		// Whoever filters and presses Enter means the match, not nothing. They see it ticked before it counts.
		if (ticks && isFiltered && answer === '') {
			if (choice) ticks.toggle([choice]);
			clear();
		} else if (answer !== undefined) reply(answer);
	}

	useKeys(key => {
		const row = clickedRow(key, place);
		const choice = row === undefined ? current : visible[row]?.choice;
		const isSpace = key.name === 'text' && key.text === ' ';
		if (key.name === 'escape' && isFiltered) clear();
		else if (leavesBox(key, page.step)) reply(ticks ? cancelWith(question, replyFor() ?? '') : cancel);
		else if (ticks && key.name === 'ctrl-a') ticks.toggle(matches);
		else if (ticks && (isSpace || row !== undefined)) choice && ticks.toggle([choice]);
		else if (key.name === 'enter' || row !== undefined) choice?.disabled || accept(choice);
		else handle(key, place.height);
	});

	const empty = {text: tones.dim(say(choices.length > 0 ? 'no-match' : 'no-choices')), isHighlighted: false};
	const ticked = ticks?.ticked ?? [];
	const names = ticked.slice(0, 100).map(({label}) => plainLine(label));
	const summary =
		names.length > 0 ? say('ticked', {count: ticked.length, names: names.join(', ')}) : say('none-ticked');
	const notes = beyond(first, shown, rows.length, stage).filter(Boolean).join('  ');
	const wayOut: Hint[] = isFiltered ? [['Esc', 'to-clear-filter']] : escapeHints(page);
	const hints: Hint[] = [
		...(ticks ? tickHints : chooseHints),
		...(hasField || look === 'classic' ? ([['type', 'to-narrow']] as const) : []),
		[glyphs.upDown, 'to-move'],
		...wayOut,
	];
	const {left, width} = layout;
	return (
		<Dialog page={page} layout={layout} hints={hints} footnote={notes}>
			{place.fieldTop !== undefined && (
				<TextField
					line={query}
					{...{left, width}}
					top={place.fieldTop}
					{...(look !== 'classic' && {prompt: '/', placeholder: say('to-filter')})}
				/>
			)}
			<PickList {...{layout, place}} rows={matches.length > 0 ? visible : [empty]} />
			{summaryRows > 0 && (
				<Lines {...{left, width}} top={whole.top + whole.height - 1} lines={[tones.dim(summary)]} style={scheme.box} />
			)}
		</Dialog>
	);
}
