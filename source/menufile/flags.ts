import {quoted} from '../text/sanitize.js';
import {type Report, valueStart} from './diagnostics.js';
import type {Draft} from './draft.js';
import {isSwitch, takesAnswer, unnamed} from './items.js';
import type {Item} from './menu.js';

/** The flags that no item may use. This list must never grow: an item's flag overrides any flag that inkmenu adds later. */
export const reservedFlags: ReadonlySet<string> = new Set(
	`file colorscheme quit-lock geometry auto exit-after-auto plain mouse encoding help version set answers print save
	unattended yes run dry-run init check list demo skip-answered`.split(/\s+/),
);

/** The same for short flags. */
export const reservedLetters: ReadonlySet<string> = new Set('fcqgaehV');

/** Reads `template` or `template | t`. `checkFlag` tells whether those can work. */
export function parseFlag(text: string): Pick<Item, 'flag' | 'shortFlag'> {
	const [long = '', short] = text.split(/\s*\|\s*(.*)/s);
	return {flag: long.replace(/^--/, ''), ...(short !== undefined && {shortFlag: short.replace(/^-/, '')})};
}

/** The flags that an item answers to, without their dashes. */
export function flagsOf(item: Item): string[] {
	if (item.flag === undefined) return [];
	return isSwitch(item) ? [item.flag, `no-${item.flag}`] : [item.flag];
}

const spellingsOf = (item: Item): string[] => [
	...flagsOf(item).map(flag => `--${flag}`),
	...(item.shortFlag ? [`-${item.shortFlag}`] : []),
];

function faultOfLetter(letter: string, isForLibrary: boolean): string | undefined {
	if (!/^[a-zA-Z]$/.test(letter)) return `a short flag is one letter, as in "template | t", not ${quoted(letter)}.`;
	// A program that is built on the library takes no menufile, so an item may use `-f`.
	const isTaken = reservedLetters.has(letter) && !(isForLibrary && letter === 'f');
	return isTaken ? `-${letter} is a flag of inkmenu's own. Choose another letter.` : undefined;
}

function faultOf(item: Item, owners: ReadonlyMap<string, string>, isForLibrary: boolean): string | undefined {
	const flag = item.flag ?? '';
	if (!/^[a-zA-Z\d][\w-]*$/.test(flag)) return `a flag is one word, such as "port", not ${quoted(flag)}.`;
	if (reservedFlags.has(flag)) return `--${flag} is a flag of inkmenu's own. Choose another word.`;
	const ofLetter = item.shortFlag !== undefined && faultOfLetter(item.shortFlag, isForLibrary);
	if (ofLetter) return ofLetter;
	if (!takesAnswer(item)) return 'this item takes no answer, so it can have no flag.';
	if (item.name === unnamed) return 'an item with a flag needs a "name".';
	const taken = spellingsOf(item).find(each => (owners.get(each) ?? item.name) !== item.name);
	return taken && `${taken} is the flag of ${quoted(owners.get(taken) ?? '')} already.`;
}

/** Reports an item's flag if it cannot work. `owners` has the item's name for each flag so far. */
export function checkFlag(
	item: Item,
	{keys: {flag}}: Draft,
	owners: Map<string, string>,
	report: Report,
	isForLibrary = false,
): void {
	if (!flag) return;
	const fault = faultOf(item, owners, isForLibrary);
	if (fault) report.error(flag, fault, valueStart(flag));
	else for (const each of spellingsOf(item)) owners.set(each, item.name);
}
