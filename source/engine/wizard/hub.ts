// A hub is a menu of settings, with a wizard beside them that acts on them.
import {allItems, fieldOf, hasVariable, isPicker, rulesOf} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import {callsScript, namesBehind, namesInChoices, namesUsed} from '../values/dependencies.js';
import {isField, onlyAsks} from './page/contents.js';

export const isRequired = (item: Item): boolean => rulesOf(item)?.notEmpty === true;

/** Whether another answer can make a field's answer wrong, as another disk does to a partition. */
export function isCheckedAgainstOthers(item: Item): boolean {
	const scripts = [rulesOf(item)?.validate, 'choicesFrom' in item ? item.choicesFrom : undefined];
	const names = [...scripts.flatMap(script => namesUsed(script)), ...namesInChoices(item)];
	return scripts.some(script => callsScript(script)) || names.some(name => name !== 'INPUT');
}

/** Whether an item is a step of a wizard that only asks. Its answer is for the commands outside, like a menu's. */
export function isInForm(outline: Outline, item: Item): boolean {
	const wizard = outline.wizardOf(item);
	return wizard !== undefined && onlyAsks(wizard);
}

/** The fields of a menu, with those of its submenus and of its wizards that only ask. */
function fieldsIn(items: readonly Item[]): Item[] {
	return items.flatMap(item => {
		if (item.hidden || isPicker(item) || (item.kind === 'wizard' && !onlyAsks(item))) return [];
		return 'items' in item ? fieldsIn(item.items) : isField(item) ? item : [];
	});
}

/**
 * The fields outside a wizard that it answers for, in file order: those that its commands name, and that may be missing
 * or out of date. If it asks nothing itself, they are joined by all the fields of the menu around it.
 */
export function fieldsLentTo(outline: Outline, wizard: Block): Item[] {
	const own = allItems(wizard.items);
	const asks = own.some(item => isField(item) || isPicker(item) || fieldOf(item));
	const ownNames = new Set(own.flatMap(item => (hasVariable(item) ? item.name : [])));
	const named = namesBehind(
		outline,
		own.flatMap(item => ('command' in item ? namesUsed(item.command) : [])),
	);
	const around = outline.pathTo(wizard);
	const isInReach = (item: Item): boolean =>
		outline.pathTo(item).every(block => !isPicker(block) || around.includes(block));
	const mayBeWrong = (item: Item): boolean =>
		isRequired(item) || isCheckedAgainstOthers(item) || (item.defaultFrom !== undefined && isInForm(outline, item));
	const required = [...named]
		.flatMap(name => outline.owners.get(name) ?? [])
		.filter(item => isField(item) && mayBeWrong(item));
	const all = new Set([...required.filter(isInReach), ...(asks ? [] : fieldsIn(outline.siblingsOf(wizard)))]);
	return [...all]
		.filter(({name}) => !ownNames.has(name))
		.sort((one, other) => outline.indexOf(one) - outline.indexOf(other));
}
