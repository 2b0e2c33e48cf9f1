// What meow cannot do: take values as getopt does, keep the order of the flags, and tell of an unknown one without exiting.

import {exitStatus, Failure} from '../text/failure.js';
import {program} from '../text/program.js';
import {type Flag, flags} from './flags.js';

/** A flag as it was typed. `head` has the switches that were bundled before it; `flag` is undefined for an unknown one. */
export type Option = {readonly spelling: string; readonly head: string; readonly flag?: Flag; readonly value?: string};

/** A word that is no flag. After an unknown flag, it may be that one's value. */
export type Operand = {readonly text: string; readonly mayBeValue: boolean};

/** A command line in its parts. `rest` is what follows `--`. */
export type Scanned = {readonly options: Option[]; readonly operands: Operand[]; readonly rest?: readonly string[]};

export const usageError = (message: string, command = program().command ?? program().name): Failure =>
	new Failure(`${message}\nSee ${command} --help.`, exitStatus.usage);

/** inkmenu's own flags, by how they are typed. */
export const ownFlags: ReadonlyMap<string, Flag> = new Map(
	Object.entries<Flag>(flags).flatMap(([name, flag]) => [
		[`--${name}`, flag] as const,
		...(flag.short ? [[`-${flag.short}`, flag] as const] : []),
	]),
);

/** A word's flag and its attached value. In `-qc3`, the first letter that is no switch counts. */
function lastFlagIn(word: string): Option {
	if (word.startsWith('--')) {
		const [head = '', value] = word.split(/=(.*)/s);
		return {spelling: head, head, value};
	}
	const letters = [...word.slice(1)];
	const isSwitch = (letter: string): boolean => ownFlags.has(`-${letter}`) && !ownFlags.get(`-${letter}`)?.value;
	const place = letters.findIndex((letter, index) => !isSwitch(letter) || index === letters.length - 1);
	const value = letters.slice(place + 1).join('') || undefined;
	return {spelling: `-${letters[place]}`, head: `-${letters.slice(0, place + 1).join('')}`, value};
}

/** Finds each flag's value as getopt does, which meow cannot: in `-qc3 -f -x`, they are `3` and `-x`. */
export function scan(argv: readonly string[], known: ReadonlyMap<string, Flag>): Scanned {
	const rest = [...argv];
	const options: Option[] = [];
	const operands: Operand[] = [];
	let mayBeValue = false;
	for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
		if (word === '--') return {options, operands, rest};
		const option = /^-./s.test(word) ? lastFlagIn(word) : undefined;
		const flag = option && known.get(option.spelling);
		if (option) options.push({...option, flag, value: option.value ?? (flag?.value && rest.shift())});
		else operands.push({text: word, mayBeValue});
		mayBeValue = option !== undefined && !flag && option.value === undefined;
	}
	return {options, operands};
}
