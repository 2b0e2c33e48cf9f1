import {isNo, truthOf} from '../text/truth.js';
import {type ValueType, valueTypeOf} from './kinds.js';
import type {Item, Test} from './menu.js';

/** The values of a multiselect. */
export const valuesIn = (value: string): string[] => (value === '' ? [] : value.split('\n'));

// In a free text or a list, `1`, `on` and `n` may mean other things than yes and no.
const isPlainTruth = (word: string): boolean => /^(?:yes|no|true|false)$/i.test(word);

/** Whether these items offer choices other than words for yes and no, as in `0 | 1 | 5`. */
const offerOthers = (owners: readonly Item[]): boolean =>
	owners.some(owner =>
		'choices' in owner
			? Boolean(owner.choicesFrom) || owner.choices.some(({value}) => truthOf(value) === undefined)
			: owner.kind === 'radio' && truthOf(owner.default) === undefined,
	);

/** If several items set a variable, the last one decides its type. */
function typeOf(owners: readonly Item[]): ValueType {
	const last = owners.at(-1);
	return last ? valueTypeOf(last) : 'text';
}

/** Whether a variable passes the test `name`. */
function isSet(present: string | undefined, owners: readonly Item[]): boolean {
	if (present === undefined || typeOf(owners) === 'tick') return present !== undefined;
	return present !== '' && (!isNo(present) || (!isPlainTruth(present) && offerOthers(owners)));
}

/** Whether a variable passes the test `name == wanted`. */
function equals(present: string | undefined, wanted: string, owners: readonly Item[]): boolean {
	const type = typeOf(owners);
	if (type === 'choices' && wanted !== '') return valuesIn(present ?? '').includes(wanted);
	if ((present ?? '') === wanted) return true;
	const truth = truthOf(wanted);
	if (truth === undefined) return false;
	if (type === 'tick') return truth === (present !== undefined);
	return truth === truthOf(present ?? '') && (type === 'yes-no' || [wanted, present ?? ''].every(isPlainTruth));
}

/** Whether a test passes while its variable holds `present`. `owners` are the items that set that variable. */
export const passes = ({value, negated}: Test, present: string | undefined, owners: readonly Item[]): boolean =>
	(value === undefined ? isSet(present, owners) : equals(present, value, owners)) !== negated;
