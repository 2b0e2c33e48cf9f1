import type {Item} from '../menufile/menu.js';
import {isNo, truthOf} from '../text/truth.js';

/** The values of a multiselect. */
export const valuesIn = (value: string): string[] => (value === '' ? [] : value.split('\n'));

// In a free text or a list, `1`, `on` and `n` may mean other things than yes and no.
const isPlainTruth = (word: string): boolean => /^(?:yes|no|true|false)$/i.test(word);

/** Whether a variable passes the test `name`. `owner` is the item that sets it. */
export const isSet = (present: string | undefined, owner?: Item): boolean =>
	present !== undefined && (owner?.kind === 'checkbox' || (present !== '' && !isNo(present)));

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
