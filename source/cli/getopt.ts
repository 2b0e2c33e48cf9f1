import {exitStatus, Failure} from '../text/failure.js';
import {quoted} from '../text/sanitize.js';
import {didYouMean} from '../text/suggest.js';
import {type Flag, flags} from './flags.js';

/** Goes before every value, since meow would unquote one, or take it for a flag or for a switch's `true`. */
export const valueMark = ':';

export const usageError = (message: string): Failure =>
	new Failure(`${message}\nSee inkmenu --help.`, exitStatus.usage);

const longNames = Object.keys(flags).map(name => `--${name}`);
const bySpelling = new Map<string, Flag>();
for (const [name, flag] of Object.entries<Flag>(flags)) {
	bySpelling.set(`--${name}`, flag);
	if (flag.short) bySpelling.set(`-${flag.short}`, flag);
}

/** A word's flag and its attached value. In `-qc3`, the first letter that is no switch counts. */
function lastFlagIn(word: string): {spelling: string; head: string; attached?: string} {
	if (word.startsWith('--')) {
		const [head = '', attached] = word.split(/=(.*)/s);
		return {spelling: head, head, attached};
	}
	const letters = [...word.slice(1)];
	const isSwitch = (letter: string): boolean => bySpelling.has(`-${letter}`) && !bySpelling.get(`-${letter}`)?.value;
	const place = letters.findIndex((letter, index) => !isSwitch(letter) || index === letters.length - 1);
	const attached = letters.slice(place + 1).join('') || undefined;
	return {spelling: `-${letters[place]}`, head: `-${letters.slice(0, place + 1).join('')}`, attached};
}

/**
 * Does the two things that meow cannot. It finds values as getopt does, so that `-qc3 -f -x` becomes `-qc=:3 -f=:-x`.
 * And it refuses unknown flags without ending the process, also the spellings that meow would invent, such as `--no-yes`.
 */
export function markValues(argv: readonly string[]): string[] {
	const rest = [...argv];
	const marked: string[] = [];
	for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
		if (word === '--') return [...marked, ...rest.map(value => valueMark + value)];
		if (!/^-./s.test(word)) {
			marked.push(valueMark + word);
			continue;
		}
		const {spelling, head, attached} = lastFlagIn(word);
		const flag = bySpelling.get(spelling);
		if (!flag) throw usageError(`unknown flag ${quoted(spelling)}.${didYouMean(spelling, longNames)}`);
		if (!flag.value && attached !== undefined) throw usageError(`${spelling} takes no value.`);
		const value = flag.value && (attached ?? rest.shift());
		if (flag.value && value === undefined) throw usageError(`${spelling} needs a value: ${spelling} ${flag.value}`);
		marked.push(flag.value ? `${head}=${valueMark}${value}` : word);
	}
	return marked;
}
