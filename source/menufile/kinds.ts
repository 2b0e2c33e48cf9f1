import type {Item} from './menu.js';

/** How an item takes part in a menu or a wizard. */
export type ItemRole =
	| 'label' // It cannot be selected.
	| 'mark' // Selecting it toggles it. A wizard asks it as a question.
	| 'question'
	| 'notice' // It shows a text. It asks nothing, unless it wants a confirmation.
	| 'task' // It runs a command.
	| 'quit'
	| 'block'; // It holds other items.

/** What an item's variable holds. This decides how a value is read from a preset, compared, shown and saved. */
export type ValueType =
	| 'text'
	| 'path'
	| 'yes-no'
	| 'tick' // The item's default if it is ticked. Otherwise the variable is unset.
	| 'choice'
	| 'choices'; // One value a line.

type Traits = {
	readonly role: ItemRole;
	/** An item of any kind can have a variable, as `var | msgbox` does. */
	readonly valueType: ValueType;
	/** Whether its variable's value is shown beside its label. */
	readonly showsValue: boolean;
};

/** What each kind of item is like. Code asks this table instead of listing kinds, so a new kind needs only a row. */
export const kinds = {
	separator: {role: 'label', valueType: 'text', showsValue: false},
	computed: {role: 'label', valueType: 'text', showsValue: true},
	checkbox: {role: 'mark', valueType: 'tick', showsValue: false},
	radio: {role: 'mark', valueType: 'text', showsValue: false},
	yesno: {role: 'question', valueType: 'yes-no', showsValue: true},
	text: {role: 'question', valueType: 'text', showsValue: true},
	select: {role: 'question', valueType: 'choice', showsValue: true},
	multiselect: {role: 'question', valueType: 'choices', showsValue: true},
	file: {role: 'question', valueType: 'path', showsValue: true},
	directory: {role: 'question', valueType: 'path', showsValue: true},
	review: {role: 'question', valueType: 'text', showsValue: true},
	message: {role: 'notice', valueType: 'text', showsValue: false},
	note: {role: 'notice', valueType: 'text', showsValue: false},
	view: {role: 'notice', valueType: 'yes-no', showsValue: true},
	command: {role: 'task', valueType: 'text', showsValue: true},
	progress: {role: 'task', valueType: 'text', showsValue: true},
	quit: {role: 'quit', valueType: 'text', showsValue: true},
	menu: {role: 'block', valueType: 'text', showsValue: false},
	wizard: {role: 'block', valueType: 'text', showsValue: true},
} as const satisfies Record<Item['kind'], Traits>;

/** The kinds that have one of these roles. */
export type KindWith<Role extends ItemRole> = {
	[Kind in Item['kind']]: (typeof kinds)[Kind]['role'] extends Role ? Kind : never;
}[Item['kind']];

export const roleOf = (item: Item): ItemRole => kinds[item.kind].role;

export const valueTypeOf = (item: Item): ValueType =>
	item.kind === 'computed' && item.isYesOrNo ? 'yes-no' : kinds[item.kind].valueType;
