import {hasVariable, isBlock, isMark, unnamed} from '../items.js';
import {type ValueType, valueTypeOf} from '../kinds.js';
import type {Item} from '../menu.js';

/** What a variable can hold. */
export type Domain = {
	/** The items that set it. */
	readonly owners: Item[];
	/** Undefined if the items that set it have different types. */
	type?: ValueType;
	/** Undefined if it can hold any text. */
	values?: Set<string>;
	canBeUnset: boolean;
};

/** Whether an item looks like a question with a name, but only asks for a go-ahead. With `buttons`, that is meant. */
export const asksInVain = (item: Item): boolean =>
	item.kind === 'command' &&
	Boolean(item.confirm) &&
	!(item.command || item.together || item.input || item.setsItem || item.buttons) &&
	item.name !== unnamed;

function valuesOf(item: Item): readonly string[] | undefined {
	if (item.kind === 'computed') return item.isYesOrNo ? ['yes', 'no'] : undefined;
	if (item.defaultFrom || item.defaultFromEnvironment) return undefined;
	if (isMark(item)) return [item.default];
	if (valueTypeOf(item) === 'yes-no') return ['yes', 'no', item.default || 'no'];
	if (!('choices' in item) || item.choicesFrom || item.choices.length === 0) return undefined;
	const values = item.choices.map(choice => choice.value);
	return valueTypeOf(item) === 'choice' && item.default !== '' ? [...values, item.default] : values;
}

/** The domain of each variable, by its name. */
export function domainsOf(items: readonly Item[], mayHaveHandlers = false): Map<string, Domain> {
	const domains = new Map<string, Domain>(['ITEM', 'INPUT'].map(name => [name, {owners: [], canBeUnset: true}]));
	const visit = (item: Item, isInConditional: boolean): void => {
		const isConditional = isInConditional || item.when !== undefined;
		if (isBlock(item)) for (const inner of item.items) visit(inner, isConditional);
		// An `ask` that stores nothing has a warning of its own.
		const mayBeComputed =
			(mayHaveHandlers && item.kind === 'command' && item.command === '') || (asksInVain(item) && !item.isNamedByLabel);
		if (mayBeComputed && !domains.has(item.name)) domains.set(item.name, {owners: [], canBeUnset: true});
		if (!hasVariable(item)) return;
		const type = valueTypeOf(item);
		const domain: Domain = domains.get(item.name) ?? {owners: [], type, values: new Set(), canBeUnset: false};
		const values = valuesOf(item);
		if (domain.type !== type) domain.type = undefined;
		if (!values || !domain.type) domain.values = undefined;
		for (const value of values ?? []) domain.values?.add(value);
		domain.canBeUnset ||= isConditional || type === 'tick';
		domain.owners.push(item);
		domains.set(item.name, domain);
	};
	for (const item of items) visit(item, false);
	return domains;
}
