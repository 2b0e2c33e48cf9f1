// Finds an item's name where its variable was meant: `$host` for `$RM_host`.
import {shellNameOf} from '../../text/shell-quote.js';
import type {Finding, Surroundings} from './rule.js';

/** Variables that a command may well inherit, even if an item has the same name. */
const inherited =
	/^(?:HOME|USER|LOGNAME|HOST(?:NAME)?|PATH|(?:OLD)?PWD|SHELL|TERM|LANG|LC_\w+|TZ|E?UID|TMPDIR|DISPLAY|EDITOR|VISUAL|PAGER|BROWSER|MAIL|LINES|COLUMNS|RANDOM|REPLY|CI|\w+_(?:proxy|PROXY))$/;

/** The item whose variable was meant, if the written one is not it. */
function nameMeantBy(written: string, {spellings}: Surroundings): string | undefined {
	const name = written.replace(/^RM_/i, '');
	const names = spellings.get(name.toUpperCase()) ?? [];
	const meant = names.includes(name) ? name : names[0];
	// A name in capitals that no item spells so is usually the caller's.
	const isCallers = name === written && (inherited.test(name) || (name !== meant && name === name.toUpperCase()));
	return isCallers || written === `RM_${meant}` ? undefined : meant;
}

/** Removes what the shell does not expand: escaped characters, comments and text in single quotes. */
const expandedPart = (script: string): string =>
	script.replace(/\\.|'[^']*'|(?<!\S)#.*|"(?:\\.|[^"\\])*"/g, text =>
		text.startsWith('"') ? text.replace(/\\./g, '') : '',
	);

/** Whether a script may give the variable a value by itself. */
function maySet(script: string, name: string): boolean {
	const start = String.raw`(?:^|[;&|({\n]|\b(?:then|do|else|if|while|until)\s)\s*(?:\w+=(?:"[^"]*"|[^\s"])*\s+)*`;
	const setters = 'for|select|read|getopts|export|local|declare|typeset|readonly|set|printf -v|mapfile';
	const naming = String.raw`(?:${setters})\s(?:[^;&|\n]*\s)?${name}\b`;
	return new RegExp(String.raw`${start}(?:${name}\+?=|${naming}|(?:\.|source|eval)\s)|\$\{${name}:?=`).test(script);
}

/** Warns of `{{host}}` in shown text, where `{{RM_host}}` is meant. */
export function wrongPlaceholder(text: string, around: Surroundings): Finding {
	for (const [, written = ''] of text.matchAll(/\{\{(\w+)\}\}/g)) {
		const meant = nameMeantBy(written, around);
		if (meant) return `this shows nothing. An answer is shown as {{RM_${meant}}}, with its RM_ and in its case.`;
	}
	return undefined;
}

/** Warns of a variable that is empty, while one with nearly its name exists. */
export function wrongVariable(script: string, around: Surroundings): Finding {
	const isShell = /^(?!pwsh).*sh$/.test(shellNameOf(around.menu.shell));
	if (!isShell || !script.includes('$') || script.length > 20_000) return undefined;
	const code = expandedPart(script);
	for (const [, written = ''] of code.matchAll(/\$\{?([A-Za-z_]\w*)/g)) {
		const meant = nameMeantBy(written, around);
		if (meant && !maySet(code, written)) return `nothing here sets $${written}. Write "$RM_${meant}".`;
	}
	return undefined;
}
