import {isFolder} from '../engine/questions/paths.js';
import type {Session} from '../engine/session.js';
import type {RunSettings} from '../front-ends/run.js';
import {Failure} from '../text/failure.js';
import {plainLine, quoted} from '../text/sanitize.js';
import {didYouMean} from '../text/suggest.js';

/** Flags that other programs take as a word. */
const guessedFlags = ['help', 'init', 'version', 'list', 'check', 'demo', 'ask'];

/** The fault of a word that is neither a menufile nor a name. */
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

/** What `inkmenu NAME -- ARGS` comes down to. A submenu is opened. */
export function settingsForName(session: Session, name: string, args: readonly string[]): Partial<RunSettings> {
	const [item] = session.outline.named(name);
	if (!item || 'parameter' in item) throw unknownWord(name, session);
	return item.kind === 'menu' ? {names: [name], exitAfterAuto: true} : {runs: [{name, args}]};
}
