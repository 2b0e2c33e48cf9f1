import type {Draft} from '../draft.js';
import {
	canUseDemo,
	fieldOf,
	hasVariable,
	isAction,
	isBlock,
	isMark,
	isPassword,
	isSwitch,
	rulesOf,
	takesAnswer,
} from '../items.js';
import type {Key, TypeWord} from '../keywords.js';
import {roleOf, valueTypeOf} from '../kinds.js';
import type {Item} from '../menu.js';
import type {Finding, Subject} from './rule.js';

/** The facts that decide whether an item uses a key. */
type User = Pick<Subject, 'item' | 'draft' | 'isStep' | 'isOnPage' | 'mayHaveHandlers'>;

type Use<Word> = readonly [word: Word, isUsed: (subject: User) => unknown, remedy: string];

type UseRule = readonly [key: Key, check: (subject: User) => Finding];

const hasRules = ({item}: User): boolean => rulesOf(item) !== undefined;
const hasChoices = ({item}: User): boolean => 'choices' in item;
const hasDefault = ({item}: User): unknown => takesAnswer(item);
const isQuit = ({item}: User): boolean => item.kind === 'quit';
const onlyRuns = (item: Item): boolean =>
	(item.kind === 'command' || item.kind === 'quit') && !item.input && !item.confirm;

const isAsked = ({item, isStep}: User): boolean =>
	!onlyRuns(item) &&
	roleOf(item) !== 'label' &&
	item.kind !== 'note' &&
	item.kind !== 'menu' &&
	(isStep || !isMark(item));
const hasButtons = (subject: User): boolean =>
	isAsked(subject) && (isSwitch(subject.item) || roleOf(subject.item) === 'notice');

/** Whether `confirm` is all that makes an item ask for a text. Its author then means a yes or no. */
const hasLoneConfirm = ({types}: Draft): boolean =>
	types.has('confirm') && !(['variable', 'input', 'password', 'multiline'] as const).some(word => types.has(word));

const opensNoBox = 'the item opens no box. Add a type such as "ask".';
const asksNothing = 'the item asks for no text, choice or path. Add a type such as "var".';
const isYesOrNo = 'the answer is yes or no. Use "validate".';
const hasNoList = 'the item has no list. Give it the type "select" or "multiselect".';
const holdsNothing = 'the item takes no answer. That needs a type such as "var", and no "valuefrom".';

/** For each key, the test of whether an item uses it. */
const keyUses: readonly Use<Key>[] = [
	['pattern', ({item}) => item.kind !== 'yesno', isYesOrNo],
	['pattern', hasRules, asksNothing],
	['validate', hasRules, 'the item asks for no value. It needs a type such as "var", or "var | ask" for a yes or no.'],
	[
		'error',
		({draft}) => draft.keys.pattern || draft.keys.validate || draft.keys.range,
		'it is the message of a "pattern", "range" or "validate". Add one.',
	],
	['range', ({item}) => item.kind !== 'yesno', isYesOrNo],
	['range', ({item}) => fieldOf(item) || item.kind === 'yesno', asksNothing],
	['placeholder', ({item}) => fieldOf(item) || valueTypeOf(item) === 'path', asksNothing],
	['onchange', ({item}) => hasVariable(item) && item.kind !== 'computed', holdsNothing],
	[
		'askwhen',
		({item, isStep, isOnPage}) => (isStep || isOnPage) && item.kind !== 'computed',
		'it is for a step of a wizard. Use "when".',
	],
	['title', subject => isAsked(subject) || subject.item.kind === 'note', opensNoBox],
	[
		'timeout',
		subject => isAsked(subject) && (subject.item.kind !== 'progress' || takesAnswer(subject.item)),
		opensNoBox,
	],
	[
		'timeout',
		({item, isOnPage}) => !isOnPage || !hasVariable(item),
		'a page of fields waits for Continue. Make this a step of its own.',
	],
	['buttons', hasButtons, 'the item\'s box has none. They are for "ask", "review", "view" and "msgbox".'],
	['arguments', ({item}) => isAction(item), 'the item runs no command that could take them.'],
	[
		'arguments',
		({item}) => !('command' in item) || /\$\{?[@*1-9]|[$@]arg[sv]|INKMENU_ARGS/.test(item.command),
		'end the command with "$@".',
	],
	[
		'demo',
		({item, mayHaveHandlers}) => canUseDemo(item) || mayHaveHandlers,
		'the item has no "command", "valuefrom", "choicesfrom", "defaultfrom" or "validate" to replace.',
	],
	['choices', hasChoices, hasNoList],
	['choicesfrom', hasChoices, hasNoList],
	['filter', ({item}) => item.kind === 'file', 'only an item of the type "file" has one. Remove it.'],
	['default', hasDefault, holdsNothing],
	['defaultfrom', hasDefault, holdsNothing],
	['icaption', ({item}) => !onlyRuns(item) || item.label === '', opensNoBox],
	[
		'key',
		({item, isStep}) => !item.hidden && !isStep && item.kind !== 'separator',
		'the item is in no list to pick from. Remove it.',
	],
];

/** For each type word, the test of whether an item uses it. */
const typeUses: readonly Use<TypeWord>[] = [
	['password', ({item}) => isPassword(item) || item.once, 'the item asks for no text. Write "var | password".'],
	['multiline', ({item}) => fieldOf(item), 'the item asks for no text. Write "var | multiline".'],
	['notempty', hasRules, asksNothing],
	['notempty', ({item}) => item.kind !== 'yesno', isYesOrNo],
	['optional', subject => hasRules(subject) || subject.item.isSkippable, asksNothing],
	[
		'optional',
		subject => hasRules(subject) || !subject.item.isSkippable || subject.isStep,
		'it lets a wizard go on after No, and this is no step of one.',
	],
	['optional', ({item}) => !rulesOf(item)?.notEmpty, '"notempty" beats it. Remove one of them.'],
	[
		'once',
		({item, mayHaveHandlers}) => item.kind === 'computed' || mayHaveHandlers,
		'it keeps the value of a "valuefrom". Add one.',
	],
	['selected', ({item}) => isMark(item), 'only a checkbox or radio button can be. Use "default".'],
	[
		'input',
		({item}) => !('input' in item) || item.kind === 'quit' || item.command || item.together,
		'only the item\'s own command gets the text, and it has none. To keep the text, write "var".',
	],
	['progress', ({item}) => item.kind === 'progress', 'another type word beats it. Remove one of them.'],
	['background', ({item}) => item.isBackground, 'only a plain command can run there. Remove it.'],
	['runonexitfirst', isQuit, 'it is for the item named QUIT. Remove it.'],
	['runonexitlast', isQuit, 'it is for the item named QUIT. Remove it.'],
];

/** Keys and type words that an item's kind ignores. */
export const unusedRules: readonly UseRule[] = [
	[
		'command',
		({item, draft}) =>
			!('command' in item) &&
			!hasLoneConfirm(draft) &&
			`this command never runs: a ${item.kind} item has none. ${hasVariable(item) ? 'Write "onchange".' : 'Chain to a hidden item that runs it.'}`,
	],
	[
		'type',
		({draft}) =>
			hasLoneConfirm(draft) &&
			(draft.keys.command
				? '"confirm" has a text typed twice, and the command never runs. To ask before it runs, write "ask".'
				: '"confirm" has a text typed twice. For a yes or no, write "var | ask"; for a text, "var | confirm".'),
	],
	...keyUses.map(
		([key, isUsed, remedy]): UseRule => [key, subject => !isUsed(subject) && `this ${key} is never used: ${remedy}`],
	),
	...typeUses.map(
		([word, isUsed, remedy]): UseRule => [
			'type',
			subject =>
				subject.draft.types.has(word) &&
				!isBlock(subject.item) &&
				!isUsed(subject) &&
				`"${word}" does nothing here: ${remedy}`,
		],
	),
];

/** The same for an item that stands in no menu. */
export const unusedKeyWarnings = (item: Item, draft: Draft): string[] =>
	unusedRules.flatMap(([key, check]) => (draft.keys[key]?.value && check({item, draft, isStep: false})) || []);
