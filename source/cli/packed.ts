// `inkmenu --packed NAME file|stdin WORDS...` is what a packed script starts, once it has unpacked itself.
import {Exit} from '../engine/front-end.js';
import type {Session} from '../engine/session.js';
import {defaultCaption} from '../menufile/globals.js';
import {Unpacked} from '../pack/unpacked.js';
import {removeDue} from '../system/packed.js';
import {writeAll} from '../system/write.js';
import {exitStatus} from '../text/failure.js';
import {speakAs, versionLine} from '../text/program.js';
import {plainLine, quoted} from '../text/sanitize.js';
import {type Arguments, parseArguments} from './arguments.js';
import {usageError} from './getopt.js';
import {itemFlagsOf} from './item-flags.js';
import {type Loaded, loadMenu} from './load.js';
import {programFlags, programHelp} from './program-flags.js';
import {settingsForName} from './run-by-name.js';
import {runWithAnswers} from './run-with-answers.js';

type SessionMaker = (loaded: Loaded, given: Arguments) => Session;

async function run(unpacked: Unpacked, words: readonly string[], root: string, sessionOf: SessionMaker): Promise<Exit> {
	const {name, manifest} = unpacked;
	const [scriptSource, ...argv] = words;
	const isPiped = scriptSource === 'stdin';
	// A piped script has no command name. Its file name could be another program's, as `install` is.
	const command = isPiped ? '... | sh -s --' : name;
	speakAs({name, command});
	const loaded = await loadMenu({file: unpacked.menufile, encoding: manifest.encoding}, root);
	const {menu} = loaded;
	const caption = menu && menu.caption !== defaultCaption ? `${plainLine(menu.caption)}, ` : '';
	speakAs({name, command, version: `(${caption}build ${manifest.id})`});
	const given = parseArguments(argv, new Map([...programFlags(), ...(menu ? itemFlagsOf(menu) : [])]));
	if (given.file !== undefined) throw usageError(`${quoted(given.file)} is no flag, and no flag's value.`);
	const session = sessionOf({...loaded, diagnostics: menu ? [] : loaded.diagnostics}, given);
	if (given.tool) {
		writeAll(1, given.tool === 'help' ? programHelp(session, command, ['set']) : versionLine());
		return new Exit(exitStatus.ok);
	}
	if (isPiped && given.answerFiles.some(file => file === '-' || file === '/dev/stdin'))
		throw usageError('--answers cannot read stdin, which holds this script. Save the script, and run it as a file.');
	const exit = await runWithAnswers(session, {
		...given,
		...settingsForName(session, given),
		invocation: [...unpacked.resumeWords, ...given.lasting],
		prepareResume: () => unpacked.keep(),
	});
	if (exit.status === exitStatus.ok && session.finished.size > 0 && !session.ending && !given.dryRun)
		unpacked.dropCopy();
	return exit;
}

/** Runs the packed menufile as the author's program. */
export async function runPacked(
	[name = '', ...argv]: readonly string[],
	root: string,
	sessionOf: SessionMaker,
): Promise<Exit> {
	try {
		return await run(new Unpacked(root, name), argv, root, sessionOf);
	} finally {
		// The process may next die by SIGINT, which runs no exit handler.
		removeDue();
	}
}
