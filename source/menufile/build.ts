import {choicesOf} from './choices.js';
import {parseCondition} from './condition.js';
import type {Report} from './diagnostics.js';
import type {Draft} from './draft.js';
import {unnamed} from './items.js';
import type {TypeWord} from './keywords.js';
import type {Field, Item, ItemBase, ItemDetails, Rules, Seed} from './menu.js';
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

function actionOf(draft: Draft, report: Report): ItemDetails {
	const {keys, types} = draft;
	const command = keys.command?.value ?? '';
	const isQuit = keys.name?.value === 'QUIT';
	if (types.size === 0 && !isQuit) return {kind: 'command', command};
	const input = types.has('input') ? fieldOf(draft, report) : undefined;
	const confirm = types.has('ask');
	const setsItem = types.has('setenvrmitem');
	if (!isQuit) {
		const kind = types.has('progress') ? 'progress' : 'command';
		return {kind, command, input, confirm, setsItem, pause: types.has('pause')};
	}
	const last = types.has('runonexitlast') ? 'last' : undefined;
	return {
		kind: 'quit',
		command,
		input,
		confirm,
		setsItem,
		runOnExit: types.has('runonexitfirst') ? 'first' : last,
		usesCommandStatus: types.has('usecommandretval'),
		keepsScreen: types.has('nocls'),
	};
}

/** The one place that knows which type word beats which. */
function detailsOf(draft: Draft, report: Report): ItemDetails {
	const {scope, keys, types, items} = draft;
	if (scope === 'menu' || scope === 'wizard') {
		const texts = {caption: keys.caption?.value, text: keys.text?.value, afterText: keys.aftertext?.value};
		return {kind: scope, items, ...texts, onFail: keys.onfail?.value};
	}
	if (keys.valuefrom?.value) {
		const valueFrom = keys.valuefrom.value;
		return {kind: 'computed', valueFrom, isYesOrNo: types.has('ask'), isSecret: types.has('password')};
	}
	if (types.size === 0) return actionOf(draft, report);
	if (types.has('dummy')) return {kind: 'separator'};
	if (types.has('checkbox')) return {kind: 'checkbox'};
	if (types.has('radiobutton')) return {kind: 'radio'};
	if (types.has('msgbox')) return {kind: 'message'};
	if (types.has('review')) return {kind: 'review'};
	if (types.has('view')) return {kind: 'view', command: keys.command?.value ?? '', confirm: types.has('ask')};
	if (types.has('multiselect')) return listOf('multiselect', draft, report);
	if (types.has('select')) return listOf('select', draft, report);
	if (types.has('directory')) return {kind: 'directory', rules: rulesOf(draft, report)};
	if (types.has('file')) return {kind: 'file', filter: keys.filter?.value || undefined, rules: rulesOf(draft, report)};
	if (types.has('variable') && types.has('ask')) return {kind: 'yesno'};
	if (types.has('variable') || ((types.has('confirm') || types.has('multiline')) && !types.has('input'))) {
		return {kind: 'text', field: fieldOf(draft, report)};
	}
	return actionOf(draft, report);
}

// By the type words, not the kind: in replimenu `var | msgbox` shows a message, and still has its variable.
function seedOf({types}: Draft, details: ItemDetails): Seed | undefined {
	if (details.kind === 'computed') return 'set';
	if (types.has('checkbox')) return types.has('selected') ? 'set' : 'unset';
	if (types.has('radiobutton')) return types.has('selected') ? 'set' : 'set-if-unset';
	const storesAnswer = details.kind === 'text' || (details.kind === 'view' && details.confirm);
	return storesAnswer || variableWords.some(word => types.has(word)) ? 'set' : undefined;
}

/** Adds what says when and how an item is asked. */
function addAsking(item: Writable<ItemBase> & ItemDetails, {keys}: Draft, report: Report): void {
	if (keys.askwhen) item.askWhen = parseCondition(keys.askwhen, report);
	if (keys.onchange?.value) item.onChange = keys.onchange.value;
	if (keys.flag) item.flag = keys.flag.value.replace(/^--/, '');
	if (keys.title) item.title = keys.title.value;
	if (keys.buttons) item.buttons = parseButtons(keys.buttons, report);
	if (keys.placeholder) item.placeholder = keys.placeholder.value;
	if (keys.timeout) item.timeout = parseSeconds(keys.timeout, report);
	// A command could not tell the empty value of a ticked box from none.
	if (item.kind === 'checkbox' && !keys.default && (item.onChange || item.flag)) item.default = 'yes';
}

/** Turns what stood between `begin` and `end` into an item. `serial` is its place among all. */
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
	// Only what the item has is added: a long menu's loading time goes with the size of its items.
	if (keys.bullet && keys.bullet.value !== 'NUMBERED') item.bullet = keys.bullet.value;
	if (keys.help) item.help = keys.help.value;
	if (keys.key) item.hotkey = parseHotkey(keys.key, report);
	if (keys.when) item.when = parseCondition(keys.when, report);
	if (keys.defaultfrom?.value && item.kind !== 'computed') item.defaultFrom = keys.defaultfrom.value;
	if (keys.alias) item.aliases = splitList(keys.alias.value);
	if (keys.arguments) item.parameters = parseParameters(item.name, keys.arguments, report);
	addAsking(item, draft, report);
	if (types.size === 0 && item.kind !== 'computed') return item;
	item.seed = seedOf(draft, details);
	item.defaultFromEnvironment = types.has('defaultfromenv');
	item.hidden = types.has('hidden');
	item.auto = types.has('auto');
	item.chain = types.has('chain');
	return item;
}
