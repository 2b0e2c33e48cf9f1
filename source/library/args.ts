import {basename, relative} from 'node:path';
import {type Arguments, parseArguments} from '../cli/arguments.js';
import {scan, type TypedFlag, usageError} from '../cli/getopt.js';
import {itemFlagsOf} from '../cli/item-flags.js';
import {programFlags, programHelp} from '../cli/program-flags.js';
import type {Session} from '../engine/session.js';
import type {Menu} from '../menufile/menu.js';
import {fetchingWords, launcherWords} from '../system/host.js';
import {Failure} from '../text/failure.js';
import {quoted} from '../text/sanitize.js';

/** The words that start the calling program. */
export function programWords(): string[] {
	const [, script = ''] = process.argv;
	if (!/\.[cm]?[jt]s$/.test(script)) return launcherWords(basename(script));
	return fetchingWords() ?? ['node', relative('.', script)];
}

const wordsOf = ({head, value}: TypedFlag): string[] =>
	value === undefined ? [head] : head.startsWith('--') ? [`${head}=${value}`] : [head, value];

/** Reads the command line of a program that is built on the library. */
export function readArgs(args: readonly string[], menu: Menu, positionals: readonly string[] = []): Arguments {
	const known = new Map([...programFlags(), ...itemFlagsOf(menu)]);
	const unfit = positionals.find(name => !known.get(`--${name}`)?.value);
	if (unfit !== undefined) throw new Failure(`positionals: ${quoted(unfit)} is no flag that takes a value.`);

	const {options, operands, rest = []} = scan(args, known);
	const bare = [...operands.flatMap(({text, mayBeValue}) => (mayBeValue ? [] : text)), ...rest];
	const spelt = bare.map((word, place) => {
		const flag = positionals[place] && `--${positionals[place]}`;
		if (!flag) throw usageError(`${quoted(word)} is no flag, and no flag's value.`);
		if (options.some(option => option.flag === known.get(flag))) throw usageError(`${flag} is given twice.`);
		return `${flag}=${word}`;
	});
	const given = parseArguments([...spelt, ...options.flatMap(wordsOf)], known);
	return {...given, invocation: [...programWords(), ...given.lasting]};
}

/** The `--help` text of a program that is built on the library. `name` is the command in its usage line. */
export function helpFor(session: Session, name: string, positionals: readonly string[] = []): string {
	const command = [name, ...positionals.map(flag => `[${flag.toUpperCase()}]`)].join(' ');
	return programHelp(session, command);
}
