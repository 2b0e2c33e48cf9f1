// The flags of an author's program, whether it is packed or built on the library.
import type {Session} from '../engine/session.js';
import {program} from '../text/program.js';
import {type Flag, type FlagName, flags} from './flags.js';
import {ownFlags} from './getopt.js';
import {formatHelp, type HelpRow, itemHelp} from './item-help.js';

/** The flags that an author's program lacks: they are about finding a menufile, or about inkmenu itself. */
const foreign: readonly FlagName[] = [
	'file',
	'ask',
	'init',
	'check',
	'list',
	'last',
	'completion',
	'pack',
	'with',
	'pack-node',
];

/** Those that `--help` lists. The others work too. */
const listed: readonly FlagName[] = [
	'yes',
	'unattended',
	'dry-run',
	'demo',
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

/** inkmenu's flags that the program has too, by how they are typed. */
export function programFlags(): [string, Flag][] {
	const offered = new Set<Flag>((Object.keys(flags) as FlagName[]).filter(isOffered).map(name => flags[name]));
	return [...ownFlags].filter(([, flag]) => offered.has(flag));
}

/** The program's `--help`. `command` stands for it in the first line, and `more` are listed too. */
export function programHelp(session: Session, command: string, more: readonly FlagName[] = []): string {
	const general = [...more, ...listed].filter(isOffered).map((name): HelpRow => {
		const flag = flags[name];
		// A program has no tour.
		const help = name === 'demo' ? 'only pretend' : flag.help;
		return [`--${name}${'value' in flag ? ` ${flag.value}` : ''}`, help];
	});
	return formatHelp(session.display.say('help-usage', {command}), itemHelp(session), general);
}
