import {type ReactElement, useMemo} from 'react';
import {cancel, type Reply} from '../../../engine/front-end.js';
import type {Choice} from '../../../menufile/menu.js';
import {textOf} from '../../../text/line-editor.js';
import {plainLine} from '../../../text/sanitize.js';
import {widest} from '../../../text/width.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useListWindow} from '../../hooks/use-list-window.js';
import {useSearch} from '../../hooks/use-search.js';
import {useStage} from '../../hooks/use-stage.js';
import {layOutBox} from '../../look/box-layout.js';
import {type BoxProps, proseOf} from '../boxes/box-props.js';
import {Dialog, escapeHints} from './dialog.js';
import {beyond, clickedRow, PickList, placeList} from './pick-list.js';
import {TextField} from './text-field.js';

type Props = BoxProps<'select' | 'multiselect'> & {
	readonly start: number;
	readonly markOf: (choice: Choice) => string;
	/** The reply for Enter on a choice, or on no match; undefined to stay. */
	readonly replyFor: (choice?: Choice) => Reply | undefined;
	/** What Space and a click do, in a list of ticks. */
	readonly toggle?: (choice: Choice) => void;
	readonly footnote?: string;
};

const describe = ({label, value}: Choice): string => (label === value ? label : `${plainLine(label)} ${value}`);
const shortList = 7;

/** A box with choices that are narrowed by typing. */
export function ChoicePicker({question, reply, start, markOf, replyFor, toggle, footnote}: Props): ReactElement {
	const {size, glyphs} = useStage();
	const {choices, page} = question;
	const {query, matches, cursor, handle} = useSearch(choices, describe, start);
	// A short list shows its filter only once something is typed.
	const hasField = choices.length > shortList || textOf(query) !== '';
	const layout = useMemo(() => {
		const width = Math.max(
			36,
			widest(
				choices.slice(0, 2000).map(choice => choice.label),
				100,
			) + 7,
		);
		const height = Math.max(1, Math.min(choices.length, 24)) + (hasField ? 2 : 0);
		return layOutBox({...proseOf(question), width, heightAt: () => height}, size);
	}, [question, choices, hasField, size]);
	const place = placeList(layout, hasField && layout.body.height > 1);
	const first = useListWindow(matches.length, place.height, cursor);

	useKeys(key => {
		const row = clickedRow(key, place);
		const choice = matches[row === undefined ? cursor : first + row];
		const isSpace = key.name === 'text' && key.text === ' ';
		if (key.name === 'escape') reply(cancel);
		else if (toggle && (isSpace || row !== undefined)) choice && toggle(choice);
		else if (key.name === 'enter' || row !== undefined) {
			const answer = replyFor(choice);
			if (answer !== undefined) reply(answer);
		} else handle(key, place.height);
	});

	const visible = matches.slice(first, first + place.height).map(choice => `${markOf(choice)} ${choice.label}`);
	const rows = matches.length > 0 ? visible : [choices.length > 0 ? 'No match.' : 'Nothing to choose from.'];
	const notes = [...beyond(first, place.height, matches.length, glyphs), footnote].filter(Boolean).join('  ');
	const actions = toggle
		? ([
				['Space', 'tick'],
				['Enter', 'done'],
			] as const)
		: ([['Enter', 'choose']] as const);
	const hints = [...actions, [glyphs.upDown, 'move'], ['type', 'to filter'], ...escapeHints(page)] as const;
	return (
		<Dialog page={page} layout={layout} hints={hints} footnote={notes}>
			<PickList
				{...{layout, place, rows}}
				highlighted={matches.length > 0 ? cursor - first : -1}
				field={<TextField line={query} width={layout.width} />}
			/>
		</Dialog>
	);
}
