// Turns the words of `--ask` into an item. They never pass through a menufile's text, so no value can add a key.
import {buildItem} from '../../menufile/build.js';
import {type Entry, Report} from '../../menufile/diagnostics.js';
import {type Draft, draftOf} from '../../menufile/draft.js';
import {hasVariable, lacksChoices} from '../../menufile/items.js';
import {isKeyword, type Key, type TypeWord} from '../../menufile/keywords.js';
import {unusedKeyWarnings} from '../../menufile/lint/unused.js';
import type {Item} from '../../menufile/menu.js';
import {misplaced} from '../../menufile/mistakes/hints.js';
import {parseTypes} from '../../menufile/values.js';
import {literal} from '../../text/markup.js';
import {joinMessages} from '../../text/program.js';
import {quoted} from '../../text/sanitize.js';
import {usageError} from '../getopt.js';

/** The keys that mean something without a menu. */
export const questionKeys: readonly Key[] = [
	...(['type', 'default', 'defaultfrom', 'choices', 'choicesfrom', 'filter', 'command', 'timeout', 'name'] as const),
	...([
		'pattern',
		'range',
		'validate',
		'error',
		'label',
		'icaption',
		'help',
		'title',
		'placeholder',
		'buttons',
	] as const),
];

/** The type words that say what is asked. Without one, it is a text or a list. */
const kindWords: readonly TypeWord[] = [
	'variable',
	'ask',
	'select',
	'multiselect',
	'file',
	'directory',
	'msgbox',
	'note',
	'view',
];

/** The type words that mean something without a menu. */
export const questionTypes: readonly TypeWord[] = [
	...kindWords,
	...(['password', 'confirm', 'multiline', 'notempty', 'optional', 'input', 'defaultfromenv'] as const),
];

/** Stands for the command of a list whose choices come from stdin. */
export const stdinScript = '# stdin';

/** A question, and how its answer leaves: on stdout, as the exit status, or not at all. */
export type Asked = {
	readonly item: Item;
	readonly answersBy: 'stdout' | 'status' | 'nothing';
	readonly warnings: readonly string[];
};

const entryOf = (key: string, value: string): Entry => ({key, value, file: '--ask', line: 1, text: '', start: 0});

function readWord(word: string, draft: Draft, report: Report): void {
	const [, name = word, spaces, value] = /^\s*([^\s=]*)(\s*)=(.*)$/s.exec(word) ?? [];
	const key = name.toLowerCase();
	// Spaces around a default may be meant, as in a prefix.
	const entry = entryOf(key, (key === 'default' && !spaces ? value : value?.trim()) ?? '');
	const known = questionKeys.find(each => each === key);
	if (value === undefined) {
		const hint = 'Write no spaces around the =, and put a question or a value with spaces in quotes.';
		const guess = misplaced(entry, 'item').match(/ Write .*/)?.[0];
		throw usageError(`${quoted(word)} is no KEY=VALUE.${(!known && guess) || ` ${hint}`}`);
	}
	if (!known) {
		const isForMenus = isKeyword(key) && key !== 'text';
		report.error(entry, isForMenus ? `"${key}" is for a menufile, not for --ask.` : misplaced(entry, 'item', true));
		return;
	}
	draft.keys[known] = entry;
	if (key !== 'type') return;
	for (const type of parseTypes(entry, 'item', report)) {
		const hint = type === 'checkbox' ? ' Write type=ask, or type=multiselect.' : '';
		if (!questionTypes.includes(type))
			report.error(entry, `the type "${type}" is for a menufile, not for --ask.${hint}`);
		draft.types = new Set([...draft.types, type]);
	}
}

/** A text of several lines, spelled so that it is shown as it is. */
const literalLines = (text: string): string => text.split(/\r?\n/).map(literal).join('\\n');

function asPlainText(item: Item): Item {
	const shown = {
		label: literal(item.label),
		prompt: literalLines(item.prompt),
		help: item.help && literalLines(item.help),
		title: item.title && literal(item.title),
		placeholder: item.placeholder && literal(item.placeholder),
		buttons: item.buttons?.map(literal),
	};
	if (!('choices' in item)) return {...item, ...shown};
	return {...item, ...shown, choices: item.choices.map(choice => ({...choice, label: literal(choice.label)}))};
}

/** Reads the question and the `KEY=VALUE` words after it. */
export function readQuestion(question: string, words: readonly string[]): Asked {
	const report = new Report();
	const draft = draftOf('item', entryOf('begin', 'item'));
	const {keys} = draft;
	keys.icaption = entryOf('icaption', question);
	for (const word of words) readWord(word, draft, report);
	keys.label ??= entryOf('label', question);
	if (keys.error) keys.error = entryOf('error', literalLines(keys.error.value));

	const has = (type: TypeWord): boolean => draft.types.has(type);
	const isConfirmation = has('ask') && (!has('variable') || has('view'));
	const hasChoices = Boolean(keys.choices ?? keys.choicesfrom);
	const implied = has('ask') || !hasChoices ? 'variable' : 'select';
	if (!kindWords.some(word => word !== 'ask' && has(word))) draft.types = new Set([...draft.types, implied]);
	// An empty `choices="$list"` must not swallow the script or the loop's input.
	if ((has('select') || has('multiselect')) && !hasChoices) keys.choicesfrom = entryOf('choicesfrom', stdinScript);

	const item = buildItem(draft, 1, report);
	if (report.errorCount === 0) {
		if (lacksChoices(item)) report.error(draft.opener, 'the list has no choices.');
		if (item.kind === 'view' && !item.command) report.error(draft.opener, 'a view needs a "command" to show.');
		if (item.kind !== 'view' && keys.command)
			report.error(keys.command, '--ask runs no "command". Write: inkmenu --ask QUESTION type=ask && COMMAND');
	}
	if (report.errorCount > 0)
		throw usageError(joinMessages([...new Set(report.diagnostics.map(({message}) => message))]));
	const onlyShows = ['message', 'note', 'view'].includes(item.kind);
	const answersBy = isConfirmation && hasVariable(item) ? 'status' : onlyShows ? 'nothing' : 'stdout';
	return {item: {...asPlainText(item), auto: true}, answersBy, warnings: unusedKeyWarnings(item, draft)};
}
