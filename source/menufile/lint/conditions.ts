import {plainLine, quoted} from '../../text/sanitize.js';
import {didYouMean} from '../../text/suggest.js';
import {passes} from '../comparison.js';
import type {Condition, Item, Test} from '../menu.js';
import type {Domain} from './domains.js';
import type {Finding, ItemRule, Subject} from './rule.js';

// Beyond these limits, trying every value would be slow, so the `when` is not checked.
const mostTests = 20;
const mostValues = 500;

/** Enough values to find one that passes all the tests, if there is any. */
function candidatesFor(tests: readonly Test[], {type, values, canBeUnset}: Domain): (string | undefined)[] {
	const wanted = tests.flatMap(({value, negated}) => (value === undefined || negated ? [] : value));
	const isOpen = !values || values.size > mostValues;
	const single = isOpen ? [...wanted, '', 'no', 'n', 'off', '0', '\0'] : [...values];
	const unset = canBeUnset ? [undefined] : [];
	if (type !== 'choices') return [...unset, ...single];
	const ticked = single.filter(value => wanted.includes(value));
	return ['', ticked.join('\n'), ...single.map(value => [...ticked, value].join('\n'))];
}

/** Why the tests that `&&` joins cannot all pass, if they cannot. */
function obstacleTo(group: readonly Test[], domains: Subject['domains']): string | undefined {
	if (group.length > mostTests) return undefined;
	for (const name of new Set(group.map(test => test.name))) {
		const domain = domains.get(name);
		if (!domain?.type) continue;
		const canPass = (tests: readonly Test[]): boolean =>
			candidatesFor(tests, domain).some(value => tests.every(test => passes(test, value, domain.owners)));
		const tests = group.filter(test => test.name === name);
		if (canPass(tests)) continue;
		if (tests.every(test => canPass([test]))) return `its tests of ${quoted(name)} rule each other out. Is || meant?`;
		const values = domain.type === 'tick' ? new Set(['yes', 'no', ...(domain.values ?? [])]) : domain.values;
		const some = [...(values ?? [])].filter(value => value !== '').map(quoted);
		return `${quoted(name)} can only be ${some.slice(0, 8).join(', ')}${some.length > 8 ? ', ...' : '.'}`;
	}
	return undefined;
}

function unknownNames(key: string, condition: Condition, domains: Subject['domains']): string {
	const names = [...new Set(condition.flat().map(test => test.name))].filter(name => !domains.has(name));
	const hintFor = (name: string): string => (domains.size < 2000 ? didYouMean(name, domains.keys()) : '');
	return names
		.slice(0, mostTests)
		.map(name => `no item sets ${quoted(name)}, which this "${key}" tests.${hintFor(name)}`)
		.join(' Also, ');
}

function neverHolds(key: string, condition: Condition, domains: Subject['domains']): string | undefined {
	const obstacles = condition.map(group => obstacleTo(group, domains));
	const first = obstacles.find(obstacle => obstacle !== undefined);
	return first && `${obstacles.includes(undefined) ? 'a part of ' : ''}this "${key}" can never hold: ${first}`;
}

function mayBeZero(item: Item): boolean {
	if (item.kind !== 'text') return false;
	const {range} = item.field.rules;
	return item.default === '0' || (range !== undefined && range.least <= 0 && range.most >= 0);
}

function takesZeroForNo(key: string, condition: Condition, domains: Subject['domains']): string | undefined {
	const bare = condition
		.flat()
		.find(({name, value}) => value === undefined && domains.get(name)?.owners.some(mayBeZero));
	if (!bare) return undefined;
	const remedy = `${plainLine(bare.name)} ${bare.negated ? '==' : '!='} ""`;
	return `${quoted(bare.name)} can be 0, which this "${key}" counts as no. To test for ${bare.negated ? 'a blank' : 'any answer'}, write ${remedy}.`;
}

/** What is wrong with the condition of a `when` or `askwhen`. */
export const conditionFault = (key: string, condition: Condition | undefined, domains: Subject['domains']): Finding =>
	condition &&
	(unknownNames(key, condition, domains) ||
		neverHolds(key, condition, domains) ||
		takesZeroForNo(key, condition, domains));

/** The rules for conditions that can never hold. */
export const conditionRules: readonly ItemRule[] = [
	['when', ({item, domains}) => conditionFault('when', item.when, domains)],
	['askwhen', ({item, domains}) => conditionFault('askwhen', item.askWhen, domains)],
];
