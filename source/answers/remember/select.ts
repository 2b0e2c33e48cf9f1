// Says which items' answers are remembered, and at which moment.
import {isOutOfSight} from '../../engine/flow/check-remembered.js';
import type {Outline} from '../../engine/outline.js';
import type {Session} from '../../engine/session.js';
import {visitTo} from '../../engine/values/scope.js';
import {isInForm} from '../../engine/wizard/hub.js';
import {fieldOf, hasVariable, isConfirmation, isPicker, isSwitch, takesAnswer, unnamed} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {heldBy} from '../left-out.js';

/** A go-ahead holds for one run, as does a hidden checkbox such as `--force`. An argument, and an `input` outside a wizard, hold for one command. */
export function canBeRemembered(outline: Outline, item: Item): boolean {
	if (!takesAnswer(item) || 'parameter' in item || (isConfirmation(item) && isSwitch(item))) return false;
	if (hasVariable(item)) return !(item.kind === 'checkbox' && item.hidden);
	return fieldOf(item) !== undefined && item.name !== unnamed && outline.isStep(item) && !outline.owners.has(item.name);
}

/** Whether a setting reads its state from the machine. A remembered answer must not hide that state. */
export function showsMachineState(outline: Outline, {name}: Item): boolean {
	const owners = outline.owners.get(name) ?? [];
	return owners.some(each => each.onChange && !outline.isStep(each)) && owners.some(each => each.defaultFrom);
}

/** Whether an item's value is known and, if it has an `onchange`, in effect. */
function isSettled({variables, journal, outline}: Session, item: Item): boolean {
	if (!variables.exists(item)) return false;
	if (!hasVariable(item)) return true;
	const {isUnread, isOutdated, origin} = variables.variable(item.name);
	const hasOnChange = outline.owners.get(item.name)?.some(each => each.onChange);
	return !isUnread && !isOutdated && !(origin === 'preset' && hasOnChange && !journal.applied.has(item.name));
}

const isOfMenu = (outline: Outline, item: Item): boolean => !outline.isStep(item) || isInForm(outline, item);

/** Whether a wizard has acted on a default that nobody answered. A hidden item's default is a constant of the menufile. */
function isDefaultInUse(session: Session, item: Item, hasWorked: boolean): boolean {
	const {outline, variables, answers} = session;
	if (isOutOfSight(outline, item) || !hasVariable(item) || heldBy(answers, item) === '') return false;
	if ([...outline.pathTo(item), item].some(isPicker)) return false;
	return visitTo(variables.now.sources, item) !== undefined || (hasWorked && isOfMenu(outline, item));
}

/** A wizard's steps so far, and the menu's items. If it `hasWorked`, so are the forms' answers, which its commands get. */
export function itemsOfWizard(session: Session, wizard: Block, hasWorked: boolean): Item[] {
	const {outline, answers} = session;
	return outline.items.filter(
		item =>
			canBeRemembered(outline, item) &&
			(!outline.isStep(item) || outline.pathTo(item).includes(wizard) || (hasWorked && isInForm(outline, item))) &&
			isSettled(session, item) &&
			(answers.has(item) || isDefaultInUse(session, item, hasWorked)),
	);
}

/** Those of these items that stand outside all wizards and have an answer, with the picks that they were given for. */
export function itemsOfMenu(session: Session, items: readonly Item[]): Item[] {
	const {outline, answers} = session;
	return items
		.filter(item => canBeRemembered(outline, item) && !outline.isStep(item))
		.filter(item => answers.has(item) && isSettled(session, item))
		.flatMap(item => [...outline.pathTo(item).filter(menu => isPicker(menu) && answers.has(menu)), item]);
}
