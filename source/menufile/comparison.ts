import {isNo, truthOf} from '../text/truth.js';
import type {Item} from './menu.js';

/** The values of a multiselect. */
export const valuesIn = (value: string): string[] => (value === '' ? [] : value.split('\n'));

// In a free text or a list, `1`, `on` and `n` may mean other things than yes and no.
const isPlainTruth = (word: string): boolean => /^(?:yes|no|true|false)$/i.test(word);

/** Whether these items offer a list with more in it than words for yes and no, as in `0 | 1 | 5`. */
const offerOthers = (owners: readonly Item[]): boolean =>
	owners.some(owner =>
		'choices' in owner
			? Boolean(owner.choicesFrom) || owner.choices.some(({value}) => truthOf(value) === undefined)
			: owner.kind === 'radio' && truthOf(owner.default) === undefined,
	);

/** Whether a variable passes the test `name`. `owners` are the items that set it. */
export function isSet(present: string | undefined, owners: readonly Item[]): boolean {
	if (present === undefined || owners.at(-1)?.kind === 'checkbox') return present !== undefined;
	return present !== '' && (!isNo(present) || (!isPlainTruth(present) && offerOthers(owners)));
}

/** Whether a variable passes the test `name == wanted`. */
export function equals(present: string | undefined, wanted: string, owner?: Item): boolean {
	if (owner?.kind === 'multiselect' && wanted !== '') return valuesIn(present ?? '').includes(wanted);
	if ((present ?? '') === wanted) return true;
	const truth = truthOf(wanted);
	if (truth === undefined) return false;
	if (owner?.kind === 'checkbox') return truth === (present !== undefined);
	const isYesOrNo =
		owner?.kind === 'yesno' || owner?.kind === 'view' || (owner?.kind === 'computed' && owner.isYesOrNo);
	return truth === truthOf(present ?? '') && (isYesOrNo || [wanted, present ?? ''].every(isPlainTruth));
}
