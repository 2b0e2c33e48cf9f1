import {parseCondition} from './condition.js';
import type {Entry, Report} from './diagnostics.js';
import {unnamed} from './items.js';
import type {Key, Scope, TypeWord} from './keywords.js';
import type {Field, Item, ItemBase, ItemDetails, Menu, Rules, Seed} from './menu.js';
import {parseChoices, parseHotkey, parseNumber, parsePattern, parseSeconds} from './values.js';

/** What has been read of the file, a block or an item. */
export type Draft = {
	readonly scope: Scope;
	readonly opener: Entry;
	readonly keys: Partial<Record<Key, Entry>>;
	/** The entries that a later one with the same key has beaten. */
	beaten?: Entry[];
	types: ReadonlySet<TypeWord>;
	readonly items: Item[];
};

type Writable<Fields> = {-readonly [Name in keyof Fields]: Fields[Name]};

const variableWords: readonly TypeWord[] = ['variable', 'select', 'multiselect', 'file', 'directory'];

function rulesOf({keys, types}: Draft, report: Report): Rules {
	return {
		notEmpty: types.has('notempty'),
		pattern: parsePattern(keys.pattern, report),
		error: keys.error?.value || undefined,
		validate: keys.validate?.value || undefined,
	};
}

function fieldOf(draft: Draft, report: Report): Field {
	return {password: draft.types.has('password'), twice: draft.types.has('confirm'), rules: rulesOf(draft, report)};
}

function listOf(kind: 'select' | 'multiselect', draft: Draft, report: Report): ItemDetails {
	const choices = parseChoices(draft.keys.choices?.value ?? '');
	const choicesFrom = draft.keys.choicesfrom?.value || undefined;
	if (choices.length === 0 && !choicesFrom) {
		report.error(draft.keys.type ?? draft.opener, `a ${kind} needs "choices" or "choicesfrom".`);
	}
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
		return {kind: scope, items, caption: keys.caption?.value, text: keys.text?.value, afterText: keys.aftertext?.value};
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
	if (types.has('variable') || (types.has('confirm') && !types.has('input'))) {
		return {kind: 'text', field: fieldOf(draft, report)};
	}
	return actionOf(draft, report);
}

// By the type words, not the kind: in replimenu `var | msgbox` shows a message, and still has its variable.
function seedOf({types}: Draft, details: ItemDetails): Seed | undefined {
	if (types.has('checkbox')) return types.has('selected') ? 'set' : 'unset';
	if (types.has('radiobutton')) return types.has('selected') ? 'set' : 'set-if-unset';
	const storesAnswer = details.kind === 'text' || (details.kind === 'view' && details.confirm);
	return storesAnswer || variableWords.some(word => types.has(word)) ? 'set' : undefined;
}

/** Turns what stood between `begin` and `end` into an item. */
export function buildItem(draft: Draft, report: Report): Item {
	if (draft.types.has('regular')) draft.types = new Set();
	const {keys, types} = draft;
	const details = detailsOf(draft, report);
	// A bad pattern is an error even on an item that has no use for it.
	if (keys.pattern && !('rules' in details || 'field' in details || ('input' in details && details.input)))
		rulesOf(draft, report);
	const label = keys.label?.value ?? '';
	const item: Writable<ItemBase> & ItemDetails = Object.assign(
		{
			name: keys.name?.value ?? unnamed,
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
	if (keys.defaultfrom?.value) item.defaultFrom = keys.defaultfrom.value;
	if (types.size === 0) return item;
	item.seed = seedOf(draft, details);
	item.defaultFromEnvironment = types.has('defaultfromenv');
	item.hidden = types.has('hidden');
	item.auto = types.has('auto');
	item.chain = types.has('chain');
	return item;
}

/** Turns the globals and the items into a menu. */
export function buildMenu({keys, items}: Draft, folder: string, report: Report): Menu {
	const isOn = (entry?: Entry): boolean => entry !== undefined;
	return {
		folder,
		items,
		caption: keys.caption?.value ?? 'My Menu',
		text: keys.text?.value,
		afterText: keys.aftertext?.value,
		textIndent: parseNumber(keys.textindent, 9999, report) ?? 2,
		afterTextIndent: parseNumber(keys.aftertextindent, 9999, report) ?? 2,
		colorScheme: parseNumber(keys.colorscheme, 9, report) ?? 0,
		runOnExit: keys.runonexit?.value ?? '',
		keepsScreen: isOn(keys.nocls),
		exitAfterAuto: isOn(keys.exitafterauto),
		shell: keys.shell?.value || '/bin/sh',
		startAt: keys.startat?.value || undefined,
		timeout: parseSeconds(keys.timeout, report),
	};
}
