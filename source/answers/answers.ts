import type {AnswerStore} from '../engine/values/answer-store.js';
import {valuesIn} from '../menufile/comparison.js';
import {fieldOf, unnamed} from '../menufile/items.js';
import {valueTypeOf} from '../menufile/kinds.js';
import type {Item} from '../menufile/menu.js';
import {shellQuote} from '../text/shell-quote.js';
import {isLeftOut} from './left-out.js';
import type {Answers} from './types.js';

type Answer = Answers[string];

export type Format = 'env' | 'json';

/** The value of each variable whose item exists now. */
export function answersOf(store: AnswerStore, {passwords}: {readonly passwords: boolean}): Answers {
	const {outline, variables} = store;
	const entries = [...outline.owners].flatMap(([name, owners]): [string, Answer][] => {
		if (owners.every(({kind}) => kind === 'computed')) return [];
		if (variables.isAbsent(name) || (!passwords && owners.some(item => isLeftOut(store, item)))) return [];
		const value = variables.get(name);
		if (value === undefined) return [[name, false]];
		const owner = owners.at(-1);
		return [[name, owner && valueTypeOf(owner) === 'choices' ? valuesIn(value) : value]];
	});
	return Object.fromEntries(entries);
}

/** The texts that were typed for these `input` items, without passwords. */
function inputsOf(store: AnswerStore, items: readonly Item[]): (readonly [string, string])[] {
	return items.flatMap(item => {
		const text = store.recall(item);
		const isKept = text !== undefined && item.name !== unnamed && fieldOf(item) && !isLeftOut(store, item);
		return isKept ? [[item.name, text] as const] : [];
	});
}

/** The answers that `--save` writes: all that an unattended run needs, except passwords and confirmations. */
export function answersToSave(store: AnswerStore): Answers {
	const {outline, variables} = store;
	const steps = outline.items.filter(
		item => outline.isStep(item) && variables.exists(item) && !outline.owners.has(item.name),
	);
	return {...answersOf(store, {passwords: false}), ...Object.fromEntries(inputsOf(store, steps))};
}

/** The answers that were given, without passwords, and without the defaults of what was not reached. */
export function givenAnswers(store: AnswerStore): Answers {
	const {outline} = store;
	// An accepted default whose sources have changed is left to be derived again.
	const isGiven = (name: string): boolean =>
		!store.variables.variable(name).isOutdated && (outline.owners.get(name)?.some(item => store.has(item)) ?? false);
	const variables = Object.entries(answersOf(store, {passwords: false})).filter(([name]) => isGiven(name));
	return Object.fromEntries([...inputsOf(store, outline.items), ...variables]);
}

function envLine([name, answer]: [string, Answer]): string {
	const variable = /^[\w.+@%:,/-]*$/.test(name) ? `RM_${name}` : shellQuote(`RM_${name}`);
	if (answer === false) return `unset ${variable}\n`;
	const value = shellQuote(typeof answer === 'string' ? answer : answer.join('\n'));
	// CR and LF are quoted separately, since a reader would take CR LF for a Windows line ending.
	return `${variable}=${value.replaceAll('\r\n', "\r''\n")}\n`;
}

export function formatAnswers(answers: Answers, format: Format): string {
	return format === 'json'
		? `${JSON.stringify(answers, undefined, 2)}\n`
		: Object.entries(answers).map(envLine).join('');
}
