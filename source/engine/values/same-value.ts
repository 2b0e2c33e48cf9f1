import {valuesIn} from '../../menufile/comparison.js';
import {valueTypeOf} from '../../menufile/kinds.js';
import type {Item} from '../../menufile/menu.js';
import {finishPath} from '../../text/paths.js';
import {isYes} from '../../text/truth.js';

/** Whether two values mean the same for this item. A box may respell a value that the user has left alone. */
export function areSame(item: Item, one: string | undefined, other: string | undefined): boolean {
	if (one === undefined || other === undefined) return one === other;
	const type = valueTypeOf(item);
	if (type === 'yes-no') return isYes(one) === isYes(other);
	if (type === 'path') return finishPath(one, '~') === finishPath(other, '~');
	const sorted = (value: string): string => valuesIn(value).sort().join('\n');
	return type === 'choices' ? sorted(one) === sorted(other) : one === other;
}
