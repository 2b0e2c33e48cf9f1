import {type KindWith, kinds, roleOf} from './kinds.js';
import type {Choice, Field, Item, ItemOf, Picker, Rules} from './menu.js';

/** The name of an item that was given none. */
export const unnamed = 'GENERIC';

/** Whether an item has a name that a menufile can use. A computed value without one gets a numbered one. */
export const hasOwnName = ({name}: Item): boolean => !/^GENERIC(?:_\d+)?$/.test(name);

export const isBlock = (item: Item): item is ItemOf<KindWith<'block'>> => roleOf(item) === 'block';

export const isPicker = (item: Item): item is Picker => item.kind === 'menu' && 'choices' in item;

export const isMark = (item?: Item): boolean => item !== undefined && roleOf(item) === 'mark';

/** Whether an item's `defaultfrom` tells the machine's state, and so is read again after commands. */
export const hasStateAsDefault = (item: Item): boolean => isMark(item) || item.onChange !== undefined;

/** The items and all that they hold, in file order. */
export function allItems(items: readonly Item[]): readonly Item[] {
	const all: Item[] = [];
	const add = (item: Item): void => {
		all.push(item);
		(isBlock(item) ? item.items : item.parameters)?.forEach(add);
	};
	items.forEach(add);
	return all;
}

/** The text field that an item asks with, if it has one. */
export function fieldOf(item: Item): Field | undefined {
	if (item.kind === 'text') return item.field;
	return 'input' in item ? item.input : undefined;
}

export const rulesOf = (item: Item): Rules | undefined => ('rules' in item ? item.rules : fieldOf(item)?.rules);

export const isPassword = (item: Item): boolean =>
	item.kind === 'computed' ? item.isSecret : fieldOf(item)?.password === true;

/** Whether an item asks for a confirmation. */
export const isConfirmation = (item: Item): boolean =>
	item.kind === 'review' || ('confirm' in item && item.confirm === true);

/** Whether an item shows a text and asks nothing. */
export const onlyShows = (item: Item): boolean => roleOf(item) === 'notice' && !isConfirmation(item);

export const hasVariable = (item: Item): boolean => item.seed !== undefined;

/** Whether an item can be given an answer beforehand. */
export const takesAnswer = (item: Item): boolean =>
	item.kind !== 'computed' && (hasVariable(item) || fieldOf(item) !== undefined || isConfirmation(item));

/** Whether an item's answer is yes or no. */
export const isSwitch = (item: Item): boolean =>
	isConfirmation(item) ? !fieldOf(item) : !onlyShows(item) && ['tick', 'yes-no'].includes(kinds[item.kind].valueType);

/** The choices that the menufile lists for an item, without those of its `choicesfrom`. */
export const listedChoices = (item: Item): readonly Choice[] => ('choices' in item ? item.choices : []);

/** Whether an item is a list with nothing to choose from. */
export const lacksChoices = (item: Item): boolean =>
	'choices' in item && item.choices.length === 0 && !item.choicesFrom;

export const hasLetterHotkey = ({hotkey = ''}: Item): boolean => /\p{L}/u.test(hotkey);

/** Whether an item only runs a command, and so can be a task. */
export const isTask = (item?: Item): item is ItemOf<KindWith<'task'>> => item !== undefined && roleOf(item) === 'task';

/** Whether activating an item runs its command: a task, or QUIT. */
export const isAction = (item: Item): item is ItemOf<KindWith<'task' | 'quit'>> =>
	isTask(item) || roleOf(item) === 'quit';

/** The title of an item that has no label or text: its name, or else the start of its command, or else its kind. */
export function lastResortTitle(item: Item): string {
	if (item.name !== unnamed) return item.name;
	const command = 'command' in item ? item.command.trim() : '';
	return command.slice(0, 60).split('\n', 1).join('') || item.title || item.kind;
}

/** What to call an item in a message. */
export const titleOf = (item: Item): string =>
	(item.name === unnamed && (item.label || item.prompt)) || lastResortTitle(item);

/** Whether an item holds an answer that is shown beside its label. */
export const hasValue = (item: Item): boolean => hasVariable(item) && kinds[item.kind].showsValue;

/** An item's commands that only read, in the order in which its `demo` replaces them. A `validate` is not among them. */
export const readingScriptsOf = (item: Item): string[] =>
	[
		item.kind === 'view' && item.command,
		item.kind === 'computed' && item.valueFrom,
		'choicesFrom' in item && item.choicesFrom,
		item.defaultFrom,
	].flatMap(script => script || []);

/** Whether an item's `demo` replaces a command that does work, and so none that reads. */
export const demoReplacesAction = (item: Item): boolean => isAction(item) && item.command !== '';

/** Whether a `demo` on this item would change anything. */
export const canUseDemo = (item: Item): boolean =>
	demoReplacesAction(item) || readingScriptsOf(item).length > 0 || rulesOf(item)?.validate !== undefined;
