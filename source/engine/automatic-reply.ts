import {rulesOf} from '../menufile/items.js';
import {isYes} from '../text/truth.js';
import type {Question, QuestionOf} from './front-end.js';

/** The reply when a question's countdown ends: what Enter would give. */
export function timeoutReply(question: Question): string {
	const {kind, value} = question;
	if (kind === 'review') return value === 'no' ? 'no' : 'yes';
	if (kind === 'confirm' || kind === 'yesno' || kind === 'view') return isYes(value) ? 'yes' : 'no';
	if (kind !== 'select') return value;
	const open = question.choices.filter(choice => !choice.disabled);
	return (open.find(choice => choice.value === value) ?? open[0])?.value ?? '';
}

/**
 * What Enter does in a `select` with nothing to choose. An `optional` one goes on with no answer. After a command, Esc
 * leads nowhere, so the list is read again.
 */
export function wayOnFromEmpty({item, page}: QuestionOf<'select' | 'multiselect'>): 'continue' | 'retry' | undefined {
	const rules = item && rulesOf(item);
	if (rules?.isOptional && !rules.notEmpty) return 'continue';
	return page.step?.escape === 'none' ? 'retry' : undefined;
}

/** The reply that leaves a question's value as it is; undefined if only the user can give one. */
export function unchangedReply({kind, value, refusal}: Question): string | undefined {
	if (refusal !== undefined || kind === 'failure' || kind === 'preview') return undefined;
	const isGoAhead = kind === 'confirm' || kind === 'review' || kind === 'view';
	if (isGoAhead && value === '') return undefined;
	if (isGoAhead || kind === 'yesno') return isYes(value) ? 'yes' : 'no';
	return value;
}
