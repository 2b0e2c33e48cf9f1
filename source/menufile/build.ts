import {choicesOf} from './choices.js';
import {parseCondition} from './condition.js';
import type {Report} from './diagnostics.js';
import type {Draft} from './draft.js';
import {parseFlag} from './flags.js';
import {unnamed} from './items.js';
import type {TypeWord} from './keywords.js';
import {kinds} from './kinds.js';
import type {Action, Field, Item, ItemBase, ItemDetails, Picker, Rules, Seed} from './menu.js';
import {isOnItemLine} from './short-item.js';
import {
	parseButtons,
	parseHotkey,
	parseParameters,
	parsePattern,
	parseRange,
	parseSeconds,
	splitList,
} from './values.js';

type Writable<Fields> = {-readonly [Name in keyof Fields]: Fields[Name]};

const variableWords: readonly TypeWord[] = ['variable', 'select', 'multiselect', 'file', 'directory'];

function rulesOf({keys, types}: Draft, report: Report): Rules {
	return {
		notEmpty: types.has('notempty'),
		isOptional: types.has('optional'),
		pattern: parsePattern(keys.pattern, report),
		range: parseRange(keys.range, report),
		error: keys.error?.value || undefined,
		validate: keys.validate?.value || undefined,
	};
}

function fieldOf(draft: Draft, report: Report): Field {
	const {types} = draft;
	const rules = rulesOf(draft, report);
	return {password: types.has('password'), twice: types.has('confirm'), multiline: types.has('multiline'), rules};
}

function listOf(kind: 'select' | 'multiselect', draft: Draft, report: Report): ItemDetails {
	const choices = choicesOf(draft, report);
	const choicesFrom = draft.keys.choicesfrom?.value || undefined;
	return {kind, choices, choicesFrom, rules: rulesOf(draft, report)};
}

/** The list that a submenu shows before its items. */
function pickingOf(draft: Draft, report: Report): Pick<Picker, 'choices' | 'choicesFrom' | 'rules'> {
	const {keys, opener} = draft;
	if (!keys.name?.value && !draft.isDamaged)
		report.error(opener, 'a menu with choices needs a "name". Its items get the choice as RM_ and that name.');
	return {
		choices: choicesOf(draft, report),
		choicesFrom: keys.choicesfrom?.value || undefined,
		rules: {notEmpty: true},
	};
}

function actionOf(draft: Draft, report: Report): Action {
	const {keys, types} = draft;
	return {
		command: keys.command?.value ?? '',
		input: types.has('input') ? fieldOf(draft, report) : undefined,
		confirm: types.has('ask'),
		setsItem: types.has('setenvrmitem'),
	};
}

function quitOf(draft: Draft, report: Report): ItemDetails {
	const {types} = draft;
	const last = types.has('runonexitlast') ? 'last' : undefined;
	return {
		kind: 'quit',
		...actionOf(draft, report),
		runOnExit: types.has('runonexitfirst') ? 'first' : last,
		usesCommandStatus: types.has('usecommandretval'),
		keepsScreen: types.has('nocls'),
	};
}

/** The test for each kind of item. The first match wins, so an earlier kind beats a later one. */
const isOfKind: Record<Item['kind'], (draft: Draft) => boolean> = {
	menu: ({scope}) => scope === 'menu',
	wizard: ({scope}) => scope === 'wizard',
	computed: ({keys}) => Boolean(keys.valuefrom?.value),
	separator: ({types}) => types.has('dummy'),
	checkbox: ({types}) => types.has('checkbox'),
	radio: ({types}) => types.has('radiobutton'),
	note: ({types}) => types.has('note'),
	message: ({types}) => types.has('msgbox'),
	review: ({types}) => types.has('review'),
	view: ({types}) => types.has('view'),
	multiselect: ({types}) => types.has('multiselect'),
	select: ({types}) => types.has('select'),
	directory: ({types}) => types.has('directory'),
	file: ({types}) => types.has('file'),
	yesno: ({types}) => types.has('variable') && types.has('ask'),
	text: ({types}) => types.has('variable') || ((types.has('confirm') || types.has('multiline')) && !types.has('input')),
	quit: ({keys}) => keys.name?.value === 'QUIT',
	progress: ({types}) => types.has('progress'),
	command: () => true,
};
const kindsInOrder = Object.keys(isOfKind) as Item['kind'][];

function detailsOf(draft: Draft, report: Report): ItemDetails {
	const {scope, keys, types, items} = draft;
	// A short cut for long menus, which hold little but plain commands.
	if (scope === 'item' && types.size === 0 && !keys.valuefrom && !isOfKind.quit(draft))
		return {kind: 'command', command: keys.command?.value ?? ''};
	const kind = kindsInOrder.find(each => isOfKind[each](draft)) ?? 'command';
	switch (kind) {
		case 'menu':
		case 'wizard': {
			const texts = {caption: keys.caption?.value, text: keys.text?.value, afterText: keys.aftertext?.value};
			if (keys.choices || keys.choicesfrom) return {kind: 'menu', items, ...texts, ...pickingOf(draft, report)};
			return {kind, items, ...texts, onFail: keys.onfail?.value};
		}
		case 'computed':
			return {
				kind,
				valueFrom: keys.valuefrom?.value ?? '',
				isYesOrNo: types.has('ask'),
				isSecret: types.has('password'),
			};
		case 'separator':
		case 'checkbox':
		case 'radio':
		case 'message':
		case 'note':
		case 'review':
			return {kind};
		case 'yesno': {
			const {isOptional, error, validate} = rulesOf(draft, report);
			return {kind, rules: {notEmpty: false, isOptional, error, validate}};
		}
		case 'view':
			return {kind, command: keys.command?.value ?? '', confirm: types.has('ask')};
		case 'select':
		case 'multiselect':
			return listOf(kind, draft, report);
		case 'directory':
			return {kind, rules: rulesOf(draft, report)};
		case 'file':
			return {kind, filter: keys.filter?.value || undefined, rules: rulesOf(draft, report)};
		case 'text':
			return {kind, field: fieldOf(draft, report)};
		case 'command':
		case 'progress':
			return {kind, ...actionOf(draft, report), pause: types.has('pause')};
		case 'quit':
			return quitOf(draft, report);
	}
}

// Goes by the type words and not the kind: in replimenu, `var | msgbox` shows a message and still has a variable.
function seedOf({types}: Draft, details: ItemDetails): Seed | undefined {
	if (details.kind === 'computed' || (details.kind === 'menu' && 'choices' in details)) return 'set';
	if (types.has('checkbox')) return types.has('selected') ? 'set' : 'unset';
	if (types.has('radiobutton')) return types.has('selected') ? 'set' : 'set-if-unset';
	const isQuestion = kinds[details.kind].role === 'question' && details.kind !== 'review';
	const storesAnswer = isQuestion || (details.kind === 'view' && details.confirm);
	return storesAnswer || variableWords.some(word => types.has(word)) ? 'set' : undefined;
}

/** Adds what says when and how an item is asked. */
function addAsking(item: Writable<ItemBase> & ItemDetails, {keys}: Draft, report: Report): void {
	if (keys.askwhen) item.askWhen = parseCondition(keys.askwhen, report);
	if (keys.onchange?.value) item.onChange = keys.onchange.value;
	if (keys.flag) Object.assign(item, parseFlag(keys.flag.value));
	if (keys.title) item.title = keys.title.value;
	if (keys.buttons) item.buttons = parseButtons(keys.buttons, report);
	if (keys.placeholder) item.placeholder = keys.placeholder.value;
	if (keys.timeout) item.timeout = parseSeconds(keys.timeout, report);
	if (keys.refresh) item.refresh = parseSeconds(keys.refresh, report);
	// A ticked checkbox needs a value, or a command could not tell it from an unticked one.
	if (item.kind === 'checkbox' && !keys.default && (item.onChange || item.flag)) item.default = 'yes';
}

/** Turns the keys that were read into an item. `serial` is its place among all. */
export function buildItem(draft: Draft, serial: number, report: Report): Item {
	if (draft.types.has('regular')) draft.types = new Set();
	const {keys, types} = draft;
	const details = detailsOf(draft, report);
	// A bad pattern is an error even on an item that has no use for it.
	if (keys.pattern && !('rules' in details || 'field' in details || ('input' in details && details.input)))
		rulesOf(draft, report);
	const label = keys.label?.value ?? '';
	const item: Writable<ItemBase> & ItemDetails = Object.assign(
		{
			name: keys.name?.value ?? (details.kind === 'computed' ? `${unnamed}_${serial}` : unnamed),
			label,
			prompt: keys.icaption?.value || label,
			default: keys.default?.value ?? '',
		},
		details,
	);
	// Only keys that are present are added, since a long menu's loading time grows with the size of its items.
	if (keys.bullet && keys.bullet.value !== 'NUMBERED') item.bullet = keys.bullet.value;
	if (isOnItemLine(draft, keys.name)) item.isNamedByLabel = true;
	if (keys.help) item.help = keys.help.value;
	if (keys.key) item.hotkey = parseHotkey(keys.key, report);
	if (keys.when) item.when = parseCondition(keys.when, report);
	if (keys.defaultfrom?.value && item.kind !== 'computed') item.defaultFrom = keys.defaultfrom.value;
	if (keys.demo?.value) item.demo = keys.demo.value;
	if (keys.alias) item.aliases = splitList(keys.alias.value);
	if (keys.arguments) item.parameters = parseParameters(item.name, keys.arguments, report);
	if (keys.together) item.together = splitList(keys.together.value);
	addAsking(item, draft, report);
	if (types.size === 0 && item.kind !== 'computed' && !('choices' in item)) return item;
	item.seed = seedOf(draft, details);
	item.defaultFromEnvironment = types.has('defaultfromenv');
	item.hidden = types.has('hidden');
	item.auto = types.has('auto');
	item.chain = types.has('chain');
	if (types.has('background') && item.kind === 'command') item.isBackground = true;
	if (types.has('optional') && 'confirm' in item && item.confirm) item.isSkippable = true;
	if (types.has('once')) item.once = types.has('password') ? 'secret' : 'fact';
	return item;
}
