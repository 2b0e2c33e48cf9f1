import {isFolder} from '../engine/questions/paths.js';
import type {Session} from '../engine/session.js';
import {complain} from '../front-ends/report.js';
import type {RunSettings} from '../front-ends/run.js';
import {isAction, isTask} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import {exitStatus, Failure} from '../text/failure.js';
import {withoutScope} from '../text/package-name.js';
import {program} from '../text/program.js';
import {plainLine, quoted} from '../text/sanitize.js';
import {shellWord} from '../text/shell-quote.js';
import {didYouMean} from '../text/suggest.js';
import {usageError} from './getopt.js';
import type {Operands} from './operands.js';

/** Flags that users may type as a subcommand, as in `inkmenu help`. */
const guessedFlags = ['help', 'init', 'version', 'list', 'check', 'demo', 'ask'];

/** The error for a word that is neither a menufile nor a name. */
export function unknownWord(word: string, session?: Session): Failure {
	const cannotRead = `cannot read ${plainLine(word)}: ${isFolder(word) ? 'it is a folder' : 'no such file or folder'}`;
	const flag = guessedFlags.includes(word) ? ` Did you mean "inkmenu --${word}"?` : '';
	if (!session) return new Failure(flag ? `${cannotRead}.${flag}` : cannotRead);
	const names = session.outline.listed.flatMap(({name, aliases = []}) => [name, ...aliases]);
	const inside = names.find(name => name.endsWith(`#${word}`) || name.endsWith(`::${word}`));
	const nearest = (didYouMean(word, names) || (inside ? ` Did you mean ${quoted(inside)}?` : '')) + flag;
	if (nearest === '' && /[/\\]|\.\w+$/.test(word)) return new Failure(`${cannotRead}, and no item has that name.`);
	const what = session.menu.isTasks ? 'task' : 'item';
	return new Failure(`no ${what} or file is named ${quoted(word)}.${nearest}\nSee the names with --list.`);
}

/** Without a menufile, `--demo` is the tour. A name that the tour lacks was meant for the user's own menu. */
export function checkInTour({outline}: Session, {name}: Operands): void {
	if (name === undefined || outline.named(name).length > 0) return;
	const example = `inkmenu menu.conf ${plainLine(shellWord(name))} --demo`;
	throw new Failure(
		`the tour has no item named ${quoted(name)}, and no file has that name.\n` +
			`For a demo of your own menu, name its file: ${example}`,
	);
}

/** Refuses bare words after a name, if they could as well be further names, or if nothing would get them. */
function checkBareArguments({outline}: Session, item: Item, {name = '', args, bareArgs = []}: Operands): void {
	const spelled = (words: readonly string[]): string => plainLine(words.map(shellWord).join(' '));
	if (bareArgs.length > 0 && item.kind === 'menu')
		throw usageError(`${quoted(name)} is a submenu, and takes no arguments.`);
	if (args.length > 0 && item.together) throw usageError(`${quoted(name)} starts other tasks, and takes no arguments.`);
	const isRunnable = (each: Item): boolean => isTask(each) || each.kind === 'wizard';
	const isName = (word: string): boolean =>
		outline.named(word).some(isRunnable) ||
		outline.listed.some(each => withoutScope(each.name) === word && isRunnable(each));
	const names = bareArgs.filter(isName);
	if (names[0] === undefined) return;
	const [inTurn, asArgument] = [`--run ${spelled([[name, ...names].join(',')])}`, spelled([name, '--', ...args])];
	const command = program().command ?? program().name;
	const width = Math.max(inTurn.length, asArgument.length);
	throw new Failure(
		`${quoted(names[0])} is a task too. Say which you mean:\n` +
			`  ${command} ${inTurn.padEnd(width)}   runs one after the other\n` +
			`  ${command} ${asArgument.padEnd(width)}   passes it as an argument`,
		exitStatus.usage,
	);
}

/** The run settings for `inkmenu NAME ARGS`. If NAME is a submenu, it is opened. */
export function settingsForName(session: Session, operands: Operands): Partial<RunSettings> {
	const {name, args} = operands;
	if (name === undefined) return {};
	const [item] = session.outline.named(name);
	if (!item || 'parameter' in item) throw unknownWord(name, session);
	checkBareArguments(session, item, operands);
	// Only a warning, since scripts that pass such words have always run.
	if (args.length > 0 && !(isAction(item) || item.chain || 'items' in item))
		complain(`warning: ${quoted(name)} takes no arguments, so ${quoted(args.join(' '))} is not used.`);
	return item.kind === 'menu' ? {names: [name], exitAfterAuto: true} : {runs: [{name, args}]};
}
