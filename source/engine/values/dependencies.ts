import {listedChoices} from '../../menufile/items.js';
import type {Condition, Item, ItemOf} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';

/** The variables that conditions test. */
export const namesTested = (...conditions: readonly (Condition | undefined)[]): string[] =>
	conditions.flatMap(condition => condition?.flat().map(test => test.name) ?? []);

/** The variables that texts show. */
export const namesShown = (...texts: readonly (string | undefined)[]): string[] =>
	texts.flatMap(text => (text?.includes('{{') ? (text.match(/(?<=\{\{RM_)[^{}\s]+(?=\}\})/g) ?? []) : []));

/** The variables that a command names. */
export const namesUsed = (script: string): string[] => script.match(/(?<=RM_)\w+/g) ?? [];

/** Whether a command may use variables that it does not name, since it calls a script or a function of the author's. */
export const mayUseAny = (script: string): boolean => /INKMENU_DIR|\.\/|\.sh\b|\0/.test(script);

/** The variables that decide whether an item exists, and whether it is asked. */
export const namesDeciding = (outline: Outline, item: Item): string[] =>
	[...outline.pathTo(item), item].flatMap(each => namesTested(each.when, each.askWhen));

/** The variables that a computed value's command may read. A script or function may read any step's that comes before. */
export function namesFeeding(outline: Outline, value: ItemOf<'computed'>): string[] {
	const earlier = mayUseAny(value.valueFrom) ? outline.items.slice(0, outline.items.indexOf(value)) : [];
	return [
		...namesUsed(value.valueFrom),
		...earlier.flatMap(item => (item.seed && outline.isStep(item) ? item.name : [])),
	];
}

/** The variables that a command names, and those that their own commands name, and so on. */
export function namesBehind(outline: Outline, script: string): Set<string> {
	const names = new Set(namesUsed(script));
	for (const name of names) {
		const sources = outline.owners
			.get(name)
			?.map(item => (item.kind === 'computed' ? item.valueFrom : item.defaultFrom));
		for (const other of namesUsed(sources?.join('\n') ?? '')) names.add(other);
	}
	return names;
}

/** The variables that an item's box, and the blocks around it, show or test. */
export function namesInBox(outline: Outline, item: Item, caption: string): string[] {
	const choices = listedChoices(item);
	return [
		...outline.pathTo(item).flatMap(block => namesShown(block.caption ?? block.label, block.text, block.afterText)),
		...namesShown(caption, item.label, item.prompt, item.help, item.title, item.placeholder, ...(item.buttons ?? [])),
		...choices.flatMap(({label, help, disabled, group, when}) => [
			...namesShown(label, help, disabled, group),
			...namesTested(when),
		]),
	];
}
