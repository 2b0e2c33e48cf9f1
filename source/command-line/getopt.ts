import {exitStatus, Failure} from '../failure.js';
import {quoted} from '../text/sanitize.js';
import {didYouMean} from '../text/suggest.js';
import {type Flag, flags} from './flags.js';

/** Goes before every value, since meow's parser would unquote one, or take it for a flag. */
export const valueMark = ':';

export const usageError = (message: string): Failure =>
	new Failure(`${message}\nSee inkmenu --help.`, exitStatus.usage);

const byLongName = new Map(Object.entries<Flag>(flags).map(([name, flag]) => [`--${name}`, flag]));

/** Spells getopt's `-qc3 -f x` in the one way that meow reads exactly: `--quit-lock --colorscheme=:3 --file=:x`. */
export function spellOut(argv: readonly string[]): string[] {
	const rest = [...argv];
	const spelled: string[] = [];

	function add(name: string, {value}: Flag, typed: string, attached?: string): void {
		if (!value && attached !== undefined) throw usageError(`${typed} takes no value.`);
		const given = value ? (attached ?? rest.shift()) : '';
		if (given === undefined) throw usageError(`${typed} needs a value: ${typed} ${value}`);
		spelled.push(value ? `${name}=${valueMark}${given}` : `${name}=true`);
	}

	function addLong(word: string): void {
		const [name = '', attached] = word.split(/=(.*)/s);
		const flag = byLongName.get(name);
		if (!flag) throw usageError(`unknown flag ${quoted(name)}.${didYouMean(name, byLongName.keys())}`);
		add(name, flag, name, attached);
	}

	function addShort([letter, ...after]: readonly string[]): void {
		const [name, flag] = [...byLongName].find(([, {short}]) => short === letter) ?? [];
		if (!name || !flag) throw usageError(`unknown flag ${quoted(`-${letter}`)}.`);
		add(name, flag, `-${letter}`, (flag.value && after.join('')) || undefined);
		if (!flag.value && after.length > 0) addShort(after);
	}

	for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
		if (word === '--') spelled.push(...rest.splice(0).map(file => valueMark + file));
		else if (word.startsWith('--')) addLong(word);
		else if (/^-./s.test(word)) addShort([...word.slice(1)]);
		else spelled.push(valueMark + word);
	}
	return spelled;
}
