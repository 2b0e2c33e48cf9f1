import {colorNamed, colorNames} from '../text/colors.js';
import {quoted} from '../text/sanitize.js';
import {defaultShell} from '../text/shell-quote.js';
import {didYouMean} from '../text/suggest.js';
import {english, isWord, slot} from '../text/words.js';
import {type Entry, Report, valueStart} from './diagnostics.js';
import type {Draft} from './draft.js';
import type {Menu} from './menu.js';
import {parseNumber, parseSeconds} from './values.js';

type Globals = Pick<Draft, 'keys' | 'items' | 'repeated'>;

export const defaultCaption = 'My Menu';

/** Reads `word = NAME: TEXT`. */
function wordOf(entry: Entry, report: Report): [string, string][] {
	const [, name = entry.value, text = ''] = /^([^\s:=]+)\s*[:=]\s*(.*)$/.exec(entry.value) ?? [];
	const refuse = (message: string): [] => {
		report.error(entry, message, valueStart(entry));
		return [];
	};
	if (text === '') return refuse('write "word = NAME: TEXT", as in "word = yes: Ja".');
	if (!isWord(name))
		return refuse(`no built-in word is named ${quoted(name)}.${didYouMean(name, Object.keys(english))}`);
	const stray = text.match(slot)?.find(each => !english[name].includes(each));
	return stray ? refuse(`"${name}" has no ${stray}. In English it is: ${english[name]}`) : [[name, text]];
}

function accentOf(entry: Entry | undefined, report: Report): string | undefined {
	const color = entry && colorNamed(entry.value);
	if (entry && !color) {
		const message = `accent takes a colour's name or #rrggbb, not ${quoted(entry.value)}.`;
		report.error(entry, message + didYouMean(entry.value, colorNames), valueStart(entry));
	}
	return color;
}

function rememberOf(entry: Entry | undefined, report: Report): string | undefined {
	if (entry?.value.includes('{{RM_'))
		report.error(entry, 'this file is read before any question, so its name cannot hold an answer.', valueStart(entry));
	return entry?.value || undefined;
}

/** A menu with no items, and every global at its default. */
export const emptyMenu = (folder: string): Menu => buildMenu({keys: {}, items: []}, folder, new Report());

/** Turns the globals and the items into a menu. */
export function buildMenu({keys, items, repeated = []}: Globals, folder: string, report: Report): Menu {
	const isOn = (entry?: Entry): boolean => entry !== undefined;
	const all = (wanted: string): Entry[] => repeated.filter(({key}) => key === wanted);
	return {
		folder,
		isTasks: isOn(keys.tasks ?? keys.findtasks),
		items,
		caption: keys.caption?.value ?? defaultCaption,
		text: keys.text?.value,
		afterText: keys.aftertext?.value,
		textIndent: parseNumber(keys.textindent, 9999, report) ?? 2,
		afterTextIndent: parseNumber(keys.aftertextindent, 9999, report) ?? 2,
		colorScheme: parseNumber(keys.colorscheme, 9, report) ?? 0,
		accent: accentOf(keys.accent, report),
		logo: keys.logo?.value || undefined,
		isInline: isOn(keys.inline),
		runOnExit: keys.runonexit?.value ?? '',
		keepsScreen: isOn(keys.nocls),
		exitAfterAuto: isOn(keys.exitafterauto),
		shell: keys.shell?.value || defaultShell,
		startAt: keys.startat?.value || undefined,
		timeout: parseSeconds(keys.timeout, report),
		refresh: parseSeconds(keys.refresh, report),
		requirements: all('require').flatMap(({value}) => value || []),
		outro: keys.outro?.value || undefined,
		log: keys.log?.value || undefined,
		remember: rememberOf(keys.remember, report),
		words: Object.fromEntries(all('word').flatMap(entry => wordOf(entry, report))),
	};
}
