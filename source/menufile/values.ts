import {causeOf} from '../text/failure.js';
import {quoted} from '../text/sanitize.js';
import {didYouMean} from '../text/suggest.js';
import {type Entry, type Report, valueStart} from './diagnostics.js';
import {
	blockTypeWords,
	guessedKeys,
	guessedScopes,
	guessedTypes,
	type Scope,
	type TypeWord,
	typeWords,
} from './keywords.js';
import type {Choice, ParameterItem, Range} from './menu.js';
import {parametersOf} from './parameters.js';

function hintForType(spelling: string): string {
	const word = spelling.toLowerCase();
	if (guessedTypes.has(word)) return ` Write ${guessedTypes.get(word)}.`;
	const opened = guessedScopes.get(word) ?? (['menu', 'wizard'].includes(word) && word);
	if (opened) return ` Write "begin ${opened}" above its items, and "end" below them.`;
	if (word === 'options') return ' Write "type = select" and "choices".';
	return guessedKeys.has(word) ? ` Write the key ${guessedKeys.get(word)}.` : didYouMean(spelling, typeWords.keys());
}

/** The words of a `type` line. */
export function parseTypes(entry: Entry, scope: Scope, report: Report): Set<TypeWord> {
	const types = new Set<TypeWord>();
	for (const {0: spelling, index} of entry.value.matchAll(/[^\s|]+/g)) {
		const word = typeWords.get(spelling.toLowerCase());
		if (word && (scope === 'item' || blockTypeWords.has(word))) {
			types.add(word);
			continue;
		}
		const message = word
			? `a ${scope} cannot have the type ${quoted(spelling)}: only auto, hidden and chain.`
			: `unknown type ${quoted(spelling)}.${hintForType(spelling)}`;
		report.error(entry, message, valueStart(entry) + index);
		if (word) break;
	}
	return types;
}

/** A whole number up to `most`. No value at all is 0, as in replimenu. */
export function parseNumber(entry: Entry | undefined, most: number, report: Report): number | undefined {
	if (!entry) return undefined;
	if (/^(?:\+?\d+)?$/.test(entry.value) && Number(entry.value) <= most) return Number(entry.value);
	const message = `${entry.key} takes a whole number from 0 to ${most}, not ${quoted(entry.value)}.`;
	report.error(entry, message, valueStart(entry));
	return undefined;
}

/** Seconds, up to a day. */
export function parseSeconds(entry: Entry | undefined, report: Report): number | undefined {
	if (!entry) return undefined;
	if (/^\d+(?:\.\d+)?$/.test(entry.value) && Number(entry.value) <= 86_400) return Number(entry.value);
	report.error(entry, `${entry.key} takes seconds, from 0 to 86400, not ${quoted(entry.value)}.`, valueStart(entry));
	return undefined;
}

// Shell authors write these, and JavaScript would silently read them as something else.
const posixClasses: Readonly<Record<string, string>> = {
	'[:alpha:]': 'A-Za-z',
	'[:alnum:]': 'A-Za-z0-9',
	'[:digit:]': '0-9',
	'[:xdigit:]': '0-9A-Fa-f',
	'[:lower:]': 'a-z',
	'[:upper:]': 'A-Z',
	'[:space:]': '\\s',
	'[:blank:]': ' \\t',
	'[:punct:]': '!-\\/:-@\\[-`\\{-~',
	'[:graph:]': '!-~',
	'[:print:]': ' -~',
};

/** A regular expression that must match a whole text. */
export function parsePattern(entry: Entry | undefined, report: Report): RegExp | undefined {
	if (!entry?.value) return undefined;
	const source = entry.value.replace(/\[:[a-z]+:\]/g, name => posixClasses[name] ?? name);
	let cause = '';
	// Unicode mode counts an emoji as one character, but refuses everyday escapes such as `\-`.
	for (const flags of ['u', '']) {
		try {
			const whole = new RegExp(`^(?:${new RegExp(source, flags).source})$`, flags);
			whole.test(''); // Only use shows that an expression is too large to compile.
			return whole;
		} catch (error) {
			cause = causeOf(error).split(': ').at(-1)?.toLowerCase() ?? '';
		}
	}
	report.error(entry, `this pattern is not a regular expression: ${cause}.`, valueStart(entry));
	return undefined;
}

/** The parts of `a | b`, which may also stand one to a line. */
export function splitList(text: string): string[] {
	return text
		.split(/[|\n]/)
		.map(part => part.trim())
		.filter(part => part !== '');
}

/** Reads `a | b: Label`. */
export function parseChoices(text: string): Choice[] {
	return splitList(text).map(part => {
		const colon = part.search(/:\s/);
		if (colon < 0) return {value: part, label: part};
		return {value: part.slice(0, colon).trim(), label: part.slice(colon + 1).trim()};
	});
}

/** A hotkey: one character. */
export function parseHotkey(entry: Entry | undefined, report: Report): string | undefined {
	if (!entry?.value) return undefined;
	if (/^\P{C}$/u.test(entry.value)) return entry.value;
	report.error(entry, `a hotkey is one character, not ${quoted(entry.value)}.`, valueStart(entry));
	return undefined;
}

/** Reads `1..65535`. One end may be left open. */
export function parseRange(entry: Entry | undefined, report: Report): Range | undefined {
	if (!entry) return undefined;
	const [, least, most] = /^(-?\d{1,15})?\s*\.\.\s*(-?\d{1,15})?$/.exec(entry.value) ?? [];
	const range = {least: Number(least ?? -Infinity), most: Number(most ?? Infinity)};
	if ((least ?? most) !== undefined && range.least <= range.most) return range;
	const message = `a range is two whole numbers, the smaller first, as in 1..65535, not ${quoted(entry.value)}.`;
	report.error(entry, message, valueStart(entry));
	return undefined;
}

/** The labels of a box's one or two buttons. */
export function parseButtons(entry: Entry, report: Report): string[] {
	const labels = splitList(entry.value);
	if (labels.length < 1 || labels.length > 2) {
		report.error(entry, 'name one or two buttons, as in "Install | Leave".', valueStart(entry));
	}
	return labels;
}

/** The parameters of the item named `owner`. */
export function parseParameters(owner: string, entry: Entry, report: Report): ParameterItem[] | undefined {
	const parameters = parametersOf(owner, entry.value);
	const forms = '<name>, <names>..., --option=<name> or --switch. An optional one stands in [ ], as in [<port>=80].';
	if (!parameters) report.error(entry, `each argument is ${forms}`, valueStart(entry));
	return parameters;
}
