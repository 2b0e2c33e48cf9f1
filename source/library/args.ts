import {basename, relative} from 'node:path';
import {type Arguments, parseArguments} from '../cli/arguments.js';
import {type Flag, type FlagName, flags} from '../cli/flags.js';
import {type Option, ownFlags, scan, usageError} from '../cli/getopt.js';
import {itemFlagsOf} from '../cli/item-flags.js';
import {formatHelp, type HelpRow, itemHelp} from '../cli/item-help.js';
import type {Session} from '../engine/session.js';
import type {Menu} from '../menufile/menu.js';
import {fetchingWords, launcherWords} from '../system/host.js';
import {Failure} from '../text/failure.js';
import {program} from '../text/program.js';
import {quoted} from '../text/sanitize.js';

/** These are about finding a menufile, or about inkmenu itself. */
const foreign: readonly FlagName[] = ['file', 'init', 'check', 'list', 'demo', 'last', 'completion'];

/** Those that `--help` lists. The others work too. */
const listed: readonly FlagName[] = [
	'yes',
	'unattended',
	'dry-run',
	'answers',
	'skip-answered',
	'save',
	'plain',
	'help',
	'version',
];

/** A program has `--version` only if it has a version. */
const isOffered = (name: FlagName): boolean =>
	name === 'version' ? program().version !== undefined : !foreign.includes(name);

/** The words that start the calling program. */
export function programWords(): string[] {
	const [, script = ''] = process.argv;
	if (!/\.[cm]?[jt]s$/.test(script)) return launcherWords(basename(script));
	return fetchingWords() ?? ['node', relative('.', script)];
}

const wordsOf = ({head, value}: Option): string[] =>
	value === undefined ? [head] : head.startsWith('--') ? [`${head}=${value}`] : [head, value];

/** Reads the command line of a program that is built on the library. */
export function readArgs(args: readonly string[], menu: Menu, positionals: readonly string[] = []): Arguments {
	const offered = new Set<Flag>((Object.keys(flags) as FlagName[]).filter(isOffered).map(name => flags[name]));
	const usable = [...ownFlags].filter(([, flag]) => offered.has(flag));
	const known = new Map([...usable, ...itemFlagsOf(menu)]);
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

/** That program's `--help`. `name` stands for it in the first line. */
export function helpFor(session: Session, name: string, positionals: readonly string[] = []): string {
	const general = listed.filter(isOffered).map((name): HelpRow => {
		const flag = flags[name];
		return [`--${name}${'value' in flag ? ` ${flag.value}` : ''}`, flag.help];
	});
	const command = [name, ...positionals.map(flag => `[${flag.toUpperCase()}]`)].join(' ');
	return formatHelp(session.display.say('help-usage', {command}), itemHelp(session), general);
}
