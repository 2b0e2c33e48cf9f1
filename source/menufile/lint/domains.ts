import {isBlock} from '../items.js';
import type {Item} from '../menu.js';

/** What a variable can hold. */
export type Domain = {
	/** Undefined if items of several kinds set it. */
	kind?: Item['kind'];
	/** Undefined if it can hold any text. */
	values?: Set<string>;
	canBeUnset: boolean;
};

const kindOf = (item: Item): Item['kind'] => (item.kind === 'computed' && item.isYesOrNo ? 'yesno' : item.kind);

function valuesOf(item: Item): readonly string[] | undefined {
	if (item.kind === 'computed') return item.isYesOrNo ? ['yes', 'no'] : undefined;
	if (item.defaultFrom || item.defaultFromEnvironment) return undefined;
	if (item.kind === 'checkbox' || item.kind === 'radio') return [item.default];
	if (item.kind === 'yesno' || item.kind === 'view') return ['yes', 'no', item.default || 'no'];
	if (!('choices' in item) || item.choicesFrom || item.choices.length === 0) return undefined;
	const values = item.choices.map(choice => choice.value);
	return item.kind === 'select' && item.default !== '' ? [...values, item.default] : values;
}

/** The domain of each variable, by its name. */
export function domainsOf(items: readonly Item[], mayHaveHandlers = false): Map<string, Domain> {
	const domains = new Map<string, Domain>(['ITEM', 'INPUT'].map(name => [name, {canBeUnset: true}]));
	const visit = (item: Item, isInConditional: boolean): void => {
		const isConditional = isInConditional || item.when !== undefined;
		if (isBlock(item)) for (const inner of item.items) visit(inner, isConditional);
		const mayBeComputed = mayHaveHandlers && item.kind === 'command' && item.command === '';
		if (mayBeComputed && !domains.has(item.name)) domains.set(item.name, {canBeUnset: true});
		if (!item.seed) return;
		const domain = domains.get(item.name) ?? {kind: kindOf(item), values: new Set(), canBeUnset: false};
		const values = valuesOf(item);
		if (domain.kind !== kindOf(item)) domain.kind = undefined;
		if (!values || !domain.kind) domain.values = undefined;
		for (const value of values ?? []) domain.values?.add(value);
		domain.canBeUnset ||= isConditional || item.kind === 'checkbox';
		domains.set(item.name, domain);
	};
	for (const item of items) visit(item, false);
	return domains;
}
