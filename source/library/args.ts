import {basename, relative} from 'node:path';
import {type Arguments, parseArguments} from '../cli/arguments.js';
import {type FlagName, flags} from '../cli/flags.js';
import {ownFlags, scan, usageError} from '../cli/getopt.js';
import {itemFlagsOf} from '../cli/item-flags.js';
import {formatHelp, type HelpRow, itemHelp} from '../cli/item-help.js';
import type {Session} from '../engine/session.js';
import type {Menu} from '../menufile/menu.js';
import {launcherWords} from '../system/host.js';
import {quoted} from '../text/sanitize.js';

/** These are about finding a menufile, or about inkmenu itself. */
const foreign: readonly FlagName[] = ['file', 'init', 'check', 'list', 'demo', 'version', 'last', 'completion'];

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
];

/** The words that start the calling program. */
function programWords(): string[] {
	const [, script = ''] = process.argv;
	return /\.[cm]?[jt]s$/.test(script) ? ['node', relative('.', script)] : launcherWords(basename(script));
}

/** Reads the command line of a program that is built on the library. */
export function readArgs(args: readonly string[], menu: Menu): Arguments {
	const invocation = programWords();
	const program = invocation.join(' ');
	const usable = [...ownFlags].filter(([, flag]) => !foreign.some(name => flags[name] === flag));
	const known = new Map([...usable, ...itemFlagsOf(menu)]);
	const {operands, rest = []} = scan(args, known);
	const stray = operands.find(({mayBeValue}) => !mayBeValue)?.text ?? rest[0];
	if (stray !== undefined) throw usageError(`${quoted(stray)} is no flag, and no flag's value.`, program);
	const given = parseArguments(args, known, program);
	return {...given, invocation: [...invocation, ...given.lasting]};
}

/** That program's `--help`. */
export function helpFor(session: Session): string {
	const general = listed.map((name): HelpRow => {
		const flag = flags[name];
		return [`--${name}${'value' in flag ? ` ${flag.value}` : ''}`, flag.help];
	});
	return formatHelp(session.display.say('help-usage', {command: programWords().join(' ')}), itemHelp(session), general);
}
