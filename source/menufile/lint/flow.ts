import {basename} from 'node:path';
import {quoted} from '../../text/sanitize.js';
import {isShellName} from '../../text/shell-quote.js';
import {truthOf} from '../../text/truth.js';
import {passes} from '../comparison.js';
import {
	allItems,
	hasLetterHotkey,
	hasVariable,
	isAction,
	isBlock,
	isConfirmation,
	isPicker,
	isSwitch,
	isTask,
	rulesOf,
} from '../items.js';
import {roleOf} from '../kinds.js';
import type {Block, Condition, Item} from '../menu.js';
import {splitList} from '../values.js';
import type {ItemRule, MenuRule, Subject} from './rule.js';

const callsRunner = /"\$@"|(?:^|[;&|] *)(?:npm|pnpm|yarn|bun|make|just|task|deno|mise|composer)\b/m;

/** Whether a menu lists a project's tasks by itself, and is not just a few items to go beside them. */
function looksLikeTaskList(items: readonly Item[]): boolean {
	const tasks = allItems(items).filter(isTask);
	return tasks.length >= 5 || tasks.some(({command, parameters}) => parameters || callsRunner.test(command));
}

function isOutOfRange(item: Item): boolean {
	const range = rulesOf(item)?.range;
	const number = Number(item.default);
	return range !== undefined && !(Number.isInteger(number) && number >= range.least && number <= range.most);
}

function isNoChoice(item: Item): boolean {
	if (!('choices' in item) || item.choicesFrom || item.choices.length === 0) return false;
	const values = item.kind === 'select' ? [item.default] : splitList(item.default);
	return values.some(value => !item.choices.some(choice => choice.value === value));
}

/** Whether an `askwhen` such as `disk == ""` skips the question only if it has an answer. */
const holdsWhileEmpty = (condition: Condition, item: Item): boolean =>
	condition.some(group => group.every(test => test.name === item.name && passes(test, '', [item])));

/** A command on a page of fields is not the wizard's work. */
const works = (step: Item): boolean =>
	isTask(step) ||
	(step.kind === 'wizard' ? step.items.some(works) : isPicker(step) && allItems(step.items).some(isTask));

const runsNothing = (item: Item): boolean =>
	isBlock(item) && !works(item) && !allItems(item.items).some(step => step.onChange);

const stepsOf = (wizard: Block): Item[] =>
	wizard.items.flatMap(item => (item.kind === 'wizard' ? stepsOf(item) : item));

/** Whether No to this `ask` runs the `onfail` of a wizard whose work is done. */
function undoesFinishedWork({item, isStep, blocks}: Subject): boolean {
	if (!isStep || !isAction(item) || !item.confirm || item.isSkippable) return false;
	const works = (step: Item): boolean => isTask(step) && !step.hidden;
	return blocks().some(wizard => {
		const steps = wizard.onFail ? stepsOf(wizard) : [];
		const place = steps.indexOf(item);
		return (
			place > 0 &&
			steps.slice(0, place).some(works) &&
			steps.slice(place).every(step => !works(step) || isConfirmation(step))
		);
	});
}

/** Chains, hotkeys and names that do not work as they seem to. */
export const flowRules: readonly ItemRule[] = [
	['default', ({item}) => isOutOfRange(item) && 'this default is not in the item\'s "range".'],
	['default', ({item}) => isNoChoice(item) && 'this default is not among the choices. Several are written "a | b".'],
	[
		'default',
		({item}) =>
			item.kind === 'yesno' && truthOf(item.default) === undefined && 'this default counts as no. Write yes or no.',
	],
	[
		'validate',
		({item}) =>
			new RegExp(`^(?!.*RM_INPUT).*RM_${item.name.replace(/\W/g, '.')}\\b`, 's').test(rulesOf(item)?.validate ?? '') &&
			'this tests the old answer. The new one is "$RM_INPUT".',
	],
	[
		'type',
		({item, askWhens}) =>
			askWhens.some(condition => !holdsWhileEmpty(condition, item)) &&
			rulesOf(item)?.notEmpty &&
			!(item.default || item.defaultFrom || item.defaultFromEnvironment || item.kind === 'select') &&
			'this stays empty while an "askwhen" fails. Give it a default, or use "when".',
	],
	[
		'type',
		({item, draft, namesRead}) =>
			item.kind === 'checkbox' &&
			!(item.default || draft.keys.default || item.defaultFromEnvironment) &&
			namesRead.has(item.name) &&
			`a command reads $RM_${item.name}, which is empty whether this is ticked or not. Add "default = yes".`,
	],
	[
		'type',
		subject =>
			undoesFinishedWork(subject) &&
			'No here ends the wizard, and its "onfail" undoes the commands above. To skip only this step, write "ask | optional".',
	],
	[
		'type',
		({item, isOnPage}) =>
			isOnPage &&
			isConfirmation(item) &&
			(item.kind === 'view' || item.kind === 'review' || (isTask(item) && item.command === '' && !item.input)) &&
			'on a page of fields, Continue goes on without asking this. Make it a step of its own.',
	],
	['onfail', ({item}) => runsNothing(item) && 'this onfail never runs: no step of the wizard has a command.'],
	[
		'valuefrom',
		({item, draft}) => item.hidden && !draft.keys.name && 'this value is never used: it is hidden, and has no "name".',
	],
	[
		'buttons',
		({item}) =>
			item.buttons?.length === 1 && isSwitch(item) && 'this box has two buttons. Name both, as in "Install | Leave".',
	],
	['type', ({item, isLast}) => item.chain && isLast && 'this chain leads nowhere: no item follows.'],
	[
		'type',
		({item, isLast, draft}) =>
			item.chain &&
			!isLast &&
			draft.types.has('ask') &&
			'this chain goes on even after No. To stop there, use a wizard or "when".',
	],
	[
		'name',
		({item, menu: {shell}}) =>
			hasVariable(item) &&
			!isShellName(`RM_${item.name}`) &&
			['sh', 'dash'].includes(basename(shell)) &&
			`${shell} may drop the variable ${quoted(`RM_${item.name}`)}. Rename it, or set "shell = bash".`,
	],
	[
		'name',
		({item, spellings}) => {
			const other = spellings.get(item.name.toUpperCase())?.[0] ?? item.name;
			return (
				hasVariable(item) &&
				other !== item.name &&
				`on Windows, this is the same variable as ${quoted(other)}. Rename it.`
			);
		},
	],
	[
		'key',
		({item, menu}) =>
			menu.isTasks &&
			canBePicked(item) &&
			hasLetterHotkey(item) &&
			`in a task menu people type to filter, and a word that starts with ${quoted(item.hotkey ?? '')} activates this item at once. Remove the hotkey, or use a digit.`,
	],
	[
		'key',
		({item: {hotkey = ''}, menu, earlierHotkeys}) =>
			hotkey.toLowerCase() === 'q' && !menu.isTasks
				? 'the hotkey q never works: q always quits.'
				: earlierHotkeys.has(hotkey) &&
					`the hotkey ${quoted(hotkey)} is used twice in this menu: the first item gets it.`,
	],
];

/** The items of a menu and its submenus, without the steps of wizards. */
const listed = (items: readonly Item[]): Item[] =>
	items.flatMap(item => (item.kind === 'menu' ? [item, ...listed(item.items)] : item));

const canBePicked = (item: Item): boolean => !item.hidden && roleOf(item) !== 'label';

/** Globals that can never take effect. */
export const menuRules: readonly MenuRule[] = [
	[
		'tasks',
		({items, findsTasks}) =>
			!findsTasks &&
			!looksLikeTaskList(items) &&
			'"tasks" does not bring in the project\'s tasks. To have them beside these items, write "findtasks".',
	],
	[
		'timeout',
		({exitAfterAuto, items}) =>
			exitAfterAuto &&
			listed(items).some(item => item.auto) &&
			'this timeout never runs: "exitafterauto" quits before the menu opens. Remove one of them.',
	],
	[
		'timeout',
		({items, startAt, findsTasks}) =>
			!startAt &&
			!findsTasks &&
			!items.some(canBePicked) &&
			'this timeout never runs: the menu shows no item to activate.',
	],
	[
		'startat',
		({items, startAt, timeout, findsTasks}) =>
			(!findsTasks || allItems(items).some(item => item.name === startAt)) &&
			!listed(items).some(item => item.name === startAt && canBePicked(item)) &&
			`the cursor cannot start on this item${timeout === undefined ? '' : ', so the timeout activates another'}. Name one that a list shows.`,
	],
];
