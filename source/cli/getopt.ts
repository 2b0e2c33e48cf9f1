// What meow cannot do: take values as getopt does, keep the order of the flags, and tell of an unknown one without exiting.

import {exitStatus, Failure} from '../text/failure.js';
import {program} from '../text/program.js';
import {type Flag, flags} from './flags.js';

/** A flag as it was typed. `flag` is undefined for an unknown one. */
export type TypedFlag = {
	readonly spelling: string;
	readonly head: string;
	readonly flag?: Flag;
	readonly value?: string;
};

/** A word that is no flag. After an unknown flag, it may be that one's value. */
export type Operand = {readonly text: string; readonly mayBeValue: boolean};

/** A command line in its parts. `rest` is what follows `--`. */
export type Scanned = {readonly options: TypedFlag[]; readonly operands: Operand[]; readonly rest?: readonly string[]};

export const usageError = (message: string, command = program().command ?? program().name): Failure =>
	new Failure(`${message}\nSee ${command} --help.`, exitStatus.usage);

/** inkmenu's own flags, by how they are typed. */
export const ownFlags: ReadonlyMap<string, Flag> = new Map(
	Object.entries<Flag>(flags).flatMap(([name, flag]) => [
		[`--${name}`, flag] as const,
		...(flag.short ? [[`-${flag.short}`, flag] as const] : []),
	]),
);

/** The flags in a word, with an attached value. In `-qc3`, the first letter that is no switch takes the rest. */
function flagsIn(word: string, known: ReadonlyMap<string, Flag>): TypedFlag[] {
	if (word.startsWith('--')) {
		const [head = '', value] = word.split(/=(.*)/s);
		return [{spelling: head, head, flag: known.get(head), value}];
	}
	const letters = [...word.slice(1)];
	const options: TypedFlag[] = [];
	while (letters.length > 0) {
		const head = `-${letters.shift()}`;
		const flag = known.get(head);
		const value = flag && !flag.value ? undefined : letters.splice(0).join('') || undefined;
		options.push({spelling: head, head, flag, value});
	}
	return options;
}

/** Finds each flag's value as getopt does, which meow cannot: in `-qc3 -f -x`, they are `3` and `-x`. */
export function scan(argv: readonly string[], known: ReadonlyMap<string, Flag>): Scanned {
	const rest = [...argv];
	const options: TypedFlag[] = [];
	const operands: Operand[] = [];
	let mayBeValue = false;
	for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
		if (word === '--') return {options, operands, rest};
		const bundle = /^-./s.test(word) ? flagsIn(word, known) : [];
		const option = bundle.pop();
		const flag = option?.flag;
		if (option) options.push(...bundle, {...option, value: option.value ?? (flag?.value && rest.shift())});
		else operands.push({text: word, mayBeValue});
		mayBeValue = option !== undefined && !flag && option.value === undefined;
	}
	return {options, operands};
}
