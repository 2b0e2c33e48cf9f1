import {type ReactElement, useMemo} from 'react';
import {cancel, cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import type {Choice} from '../../../menufile/menu.js';
import {textOf} from '../../../text/line-editor.js';
import {plainLine} from '../../../text/sanitize.js';
import {spaces, widest} from '../../../text/width.js';
import {wrapLine} from '../../../text/wrap.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useListWindow} from '../../hooks/use-list-window.js';
import {useSearch} from '../../hooks/use-search.js';
import {useStage} from '../../hooks/use-stage.js';
import {layOutBox} from '../../look/box-layout.js';
import {type BoxProps, proseOf} from '../boxes/box-props.js';
import {Dialog, escapeHints} from './dialog.js';
import {Lines} from './lines.js';
import {beyond, clickedRow, PickList, placeList} from './pick-list.js';
import {TextField} from './text-field.js';

type Props = BoxProps<'select' | 'multiselect'> & {
	readonly start: number;
	readonly markOf: (choice: Choice) => string;
	/** The reply for Enter on a choice, or on no match; undefined to stay. */
	readonly replyFor: (choice?: Choice) => string | undefined;
	/** What Space and a click do, in a list of ticks. */
	readonly toggle?: (choice: Choice) => void;
	readonly ticked?: readonly Choice[];
};

const describe = ({label, value}: Choice): string => (label === value ? label : `${plainLine(label)} ${value}`);
const shortList = 7;

/** A box with choices that are narrowed by typing. */
export function ChoicePicker({question, reply, start, markOf, replyFor, toggle, ticked}: Props): ReactElement {
	const {size, glyphs} = useStage();
	const scheme = useColorScheme();
	const {choices, page} = question;
	const {query, matches, cursor, handle, clear} = useSearch(choices, describe, start);
	const isFiltered = textOf(query) !== '';
	// A short list shows its filter only once something is typed.
	const hasField = choices.length > shortList || isFiltered;
	const indent = toggle ? 4 : 2;
	const hasTicks = ticked !== undefined;
	const layout = useMemo(() => {
		const longest = widest(
			choices.slice(0, 2000).map(choice => choice.label),
			400,
		);
		const rows = Math.max(1, Math.min(choices.length, 24)) + (hasField ? 2 : 0) + (hasTicks ? 2 : 0);
		const heightAt = (width: number): number => rows + Math.floor((longest - 1) / Math.max(1, width - indent - 2));
		return layOutBox({...proseOf(question), width: Math.max(36, Math.min(longest, 100) + 7), heightAt}, size);
	}, [question, choices, hasField, hasTicks, indent, size]);
	const whole = placeList(layout, hasField && layout.body.height > 1);
	const summaryRows = hasTicks ? Math.min(2, Math.max(0, whole.height - 1)) : 0;
	const place = {...whole, height: whole.height - summaryRows};
	const wrapped = wrapLine(matches[cursor]?.label ?? '', Math.max(1, layout.width - indent - 2)).slice(0, place.height);
	const shown = place.height - Math.max(0, wrapped.length - 1);
	const first = useListWindow(matches.length, shown, cursor);
	const visible = matches.slice(first, first + shown).flatMap((choice, row) => {
		const isHighlighted = first + row === cursor;
		return (isHighlighted ? wrapped : [choice.label]).map((part, index) => {
			const text = `${index > 0 ? spaces(indent - 1) : markOf(choice)} ${part}`;
			return {choice, text, isHighlighted, isContinued: index > 0};
		});
	});

	function accept(choice?: Choice): void {
		const answer = replyFor(choice);
		// Whoever filters and presses Enter means the match, not nothing. They see it ticked before it counts.
		if (toggle && isFiltered && answer === '') {
			if (choice) toggle(choice);
			clear();
		} else if (answer !== undefined) reply(answer);
	}

	useKeys(key => {
		const row = clickedRow(key, place);
		const choice = row === undefined ? matches[cursor] : visible[row]?.choice;
		const isSpace = key.name === 'text' && key.text === ' ';
		if (key.name === 'escape' && isFiltered) clear();
		else if (leavesBox(key, page.step)) reply(toggle ? cancelWith(question, replyFor() ?? '') : cancel);
		else if (toggle && (isSpace || row !== undefined)) choice && toggle(choice);
		else if (key.name === 'enter' || row !== undefined) accept(choice);
		else handle(key, place.height);
	});

	const empty = {text: choices.length > 0 ? 'No match.' : 'Nothing to choose from.', isHighlighted: false};
	const names = ticked?.slice(0, 100).map(({label}) => plainLine(label));
	const summary = names?.length ? `${ticked?.length} ticked: ${names.join(', ')}` : 'Nothing ticked';
	const notes = beyond(first, shown, matches.length, glyphs).filter(Boolean).join('  ');
	const actions = toggle
		? ([
				['Space', 'tick'],
				['Enter', 'done'],
			] as const)
		: ([['Enter', 'choose']] as const);
	const wayOut = isFiltered ? ([['Esc', 'clear the filter']] as const) : escapeHints(page);
	const hints = [...actions, [glyphs.upDown, 'move'], ['type', 'to filter'], ...wayOut] as const;
	const {left, width} = layout;
	return (
		<Dialog page={page} layout={layout} hints={hints} footnote={notes}>
			{place.fieldTop !== undefined && <TextField line={query} left={left} top={place.fieldTop} width={width} />}
			<PickList {...{layout, place}} rows={matches.length > 0 ? visible : [empty]} />
			{summaryRows > 0 && (
				<Lines {...{left, width}} top={whole.top + whole.height - 1} lines={[summary]} style={scheme.box} />
			)}
		</Dialog>
	);
}
