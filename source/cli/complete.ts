// `inkmenu --complete WORDS...` is what the completion scripts call. The last word is the one being typed.
import {Exit} from '../engine/front-end.js';
import {allItems, unnamed} from '../menufile/items.js';
import type {Menu} from '../menufile/menu.js';
import {writeAll} from '../system/write.js';
import {exitStatus} from '../text/failure.js';
import {fromCodes} from '../text/markup.js';
import {withoutScope} from '../text/package-name.js';
import {plainLine} from '../text/sanitize.js';
import {ownFlags, scan} from './getopt.js';
import {itemFlagsOf} from './item-flags.js';
import {loadMenu, loadMenufile} from './load.js';
import {isMenufile} from './operands.js';

type Offer = readonly [word: string, help: string];

const fixedValues: Readonly<Record<string, string>> = {
	'--print': 'env json',
	'--completion': 'bash zsh fish',
	'--colorscheme': '0 1 2 3 4 5 6 7 8 9',
	'--exit-after-auto': '0 1',
};

function namesOf(menu: Menu | undefined, typed: string): Offer[] {
	const items = allItems(menu?.items ?? []).filter(item => item.name !== unnamed && !('parameter' in item));
	const counts = new Map<string, number>();
	for (const {name} of items) counts.set(withoutScope(name), (counts.get(withoutScope(name)) ?? 0) + 1);
	// `api#dev` stands for `@shop/api#dev` if it is unique. With nothing typed, each task is offered only once.
	const shortNames = (name: string): string[] =>
		typed !== '' && counts.get(withoutScope(name)) === 1 ? [withoutScope(name)] : [];
	return items.flatMap(({name, aliases = [], help, label}) =>
		[name, ...aliases, ...shortNames(name)].map((each): Offer => [each, help ?? (label === each ? '' : label)]),
	);
}

async function keysOfQuestion(typed: string): Promise<Offer[]> {
	const {questionKeys, questionTypes} = await import('./ask/question.js');
	const types = questionTypes.map(type => `type=${type === 'variable' ? 'var' : type}`);
	return (typed.startsWith('type=') ? types : questionKeys.map(key => `${key}=`)).map(word => [word, '']);
}

async function offersFor(earlier: readonly string[], typed: string, root: string): Promise<Offer[]> {
	const {options, operands, rest} = scan(earlier, ownFlags);
	const open = options.find(({flag, value}) => flag?.value && value === undefined)?.spelling;
	const file =
		options.findLast(({flag}) => flag === ownFlags.get('-f'))?.value ??
		operands.find(({text}) => isMenufile(text))?.text;
	// A pipe or a device would wait for input.
	const wanted = {file: file === '-' || file?.startsWith('/dev/') ? '' : file};
	const menuOf = async (load: typeof loadMenu | typeof loadMenufile) =>
		(async () => (await load(wanted, root))?.menu)().catch(() => undefined);
	if (rest) return [];
	const asks = options.some(({spelling}) => spelling === '--ask');
	if (asks && !open && !typed.startsWith('-')) return keysOfQuestion(typed);
	if (open && !['-a', '--auto', '--run', '--together'].includes(open))
		return fixedValues[open]?.split(' ').map(word => [word, '']) ?? [];
	if (open || !typed.startsWith('-'))
		return open || operands.every(({text}) => text === file) ? namesOf(await menuOf(loadMenu), typed) : [];
	const menu = await menuOf(loadMenufile);
	return [...(menu ? itemFlagsOf(menu) : []), ...ownFlags].flatMap(([word, {help}]) =>
		word.startsWith('--') ? [[word, help]] : [],
	);
}

/** Prints what the last word could become, each with a tab and its description. */
export async function complete(words: readonly string[], root: string): Promise<Exit> {
	const typed = words.at(-1) ?? '';
	const offers = (await offersFor(words.slice(0, -1), typed, root)).filter(([word]) => word.startsWith(typed));
	const lines = offers.map(([word, help]) => `${plainLine(word)}\t${plainLine(fromCodes(help).slice(0, 70))}\n`);
	writeAll(1, [...new Set(lines)].join(''));
	return new Exit(exitStatus.ok);
}
