import type {Choice} from '../../../menufile/menu.js';
import {spaces, widest, widthOf} from '../../../text/width.js';
import type {Unseen} from '../../widgets/overflow.js';

/** A row of a list of choices: a choice, or a heading. */
export type ChoiceRow = Choice | string;

export const canBeChosen = (row: ChoiceRow): boolean => typeof row !== 'string' && !row.disabled;

/** The choices with a heading above each group, and with `hasAir` a blank row above that. */
export function withHeadings(choices: readonly Choice[], hasAir: boolean): readonly ChoiceRow[] {
	if (choices.every(choice => choice.group === undefined)) return choices;
	return choices.flatMap((choice, index) =>
		choice.group === choices[index - 1]?.group
			? choice
			: [...(hasAir && index > 0 && choice.group ? [''] : []), choice.group ?? '', choice],
	);
}

/** How many choices lie above and below the `count` rows from `first`. */
export function unseenChoices(rows: readonly ChoiceRow[], first: number, count: number): Unseen {
	const choicesIn = (part: readonly ChoiceRow[]): number => part.filter(row => typeof row !== 'string').length;
	return [choicesIn(rows.slice(0, first)), choicesIn(rows.slice(first + count))];
}

/** What stands beside a choice: why it is disabled, or else its help. */
const noteOf = ({help, disabled}: Choice): string => (disabled ? `(${disabled})` : (help ?? ''));

/** The widths of the labels that have a note, and of the longest row. Only the first 300 choices are measured. */
export function measureChoices(choices: readonly Choice[]): {readonly labels: number; readonly longest: number} {
	const sample = choices.slice(0, 300);
	const labels = widest(
		sample.flatMap(choice => (noteOf(choice) === '' ? [] : choice.label)),
		32,
	);
	const texts = sample.flatMap(choice => [choice.label + alignedNote(choice, labels), choice.group ?? '']);
	return {labels, longest: widest(texts, 400)};
}

/** A choice's note, set off so that the notes line up. */
export function alignedNote(choice: Choice, labels: number): string {
	const note = noteOf(choice);
	return note === '' ? '' : `${spaces(labels - widthOf(choice.label))}  ${note}`;
}
