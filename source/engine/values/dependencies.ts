import {listedChoices} from '../../menufile/items.js';
import type {Condition, Item} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';

/** The variables that conditions test. */
export const namesTested = (...conditions: readonly (Condition | undefined)[]): string[] =>
	conditions.flatMap(condition => condition?.flat().map(test => test.name) ?? []);

/** The variables that texts show. */
export const namesShown = (...texts: readonly (string | undefined)[]): string[] =>
	texts.flatMap(text => (text?.includes('{{') ? (text.match(/(?<=\{\{RM_)[^{}\s]+(?=\}\})/g) ?? []) : []));

/** The variables that a command names. */
export const namesUsed = (script = ''): string[] => script.match(/(?<=RM_)\w+/g) ?? [];

/** An item's `valuefrom` or `defaultfrom`. */
export const scriptOf = (item: Item): string | undefined =>
	item.kind === 'computed' ? item.valueFrom : item.defaultFrom;

/** The variables that decide whether an item exists, and whether it is asked. */
export const namesDeciding = (outline: Outline, item: Item): string[] =>
	[...outline.pathTo(item), item].flatMap(each => namesTested(each.when, each.askWhen));

/** These variables, and those that their items refer to, and so on. By default, an item refers to what its script names. */
export function namesBehind(
	outline: Outline,
	first: readonly string[],
	namesOf = (item: Item): string[] => namesUsed(scriptOf(item)),
): Set<string> {
	const names = new Set(first);
	for (const name of names) for (const other of outline.owners.get(name)?.flatMap(namesOf) ?? []) names.add(other);
	return names;
}

/** Whether a command plainly calls a script or a handler of the author's. No wait depends on this. */
export const callsScript = (script = ''): boolean => /INKMENU_DIR|\.\/|\.sh\b|\0/.test(script);

/** Whether a command is refused while a variable's own command has failed. */
export const reliesOn = (outline: Outline, script: string, name: string): boolean =>
	callsScript(script) || namesBehind(outline, namesUsed(script)).has(name);

/** The variables that an item's choices show or test. */
export const namesInChoices = (item: Item): string[] =>
	listedChoices(item).flatMap(({label, help, disabled, group, when}) => [
		...namesShown(label, help, disabled, group),
		...namesTested(when),
	]);

/** The variables that an item's row or box shows or tests. A block that is opened also shows its caption and texts. */
export const namesShownBy = (item: Item, {isOpened = true} = {}): string[] => [
	...namesShown(item.label, item.prompt, item.help, item.bullet, item.title, item.placeholder, ...(item.buttons ?? [])),
	...(isOpened && 'items' in item ? namesShown(item.caption, item.text, item.afterText) : []),
	...namesInChoices(item),
];
