import {basename, dirname, join, relative} from 'node:path';
import {complain} from '../front-ends/report.js';
import {parse} from '../menufile/parse.js';
import type {ParseResult} from '../menufile/result.js';
import {isTrusted} from '../system/host.js';
import {foldersUpFrom} from '../tasks/folders.js';
import type {Decoded} from '../text/decode.js';
import {exitStatus, Failure} from '../text/failure.js';
import {readText} from '../text/read-file.js';
import {workingFolder} from '../text/working-folder.js';
import type {Arguments} from './arguments.js';

/** A menufile's text, what to call it, and where its commands run. */
type Source = Decoded & {readonly file: string; readonly folder: string};

export type Loaded = Source & ParseResult;

/** What a command line says about its menufile. */
export type Wanted = Partial<Pick<Arguments, 'file' | 'demo' | 'encoding' | 'tool'>>;

const nothingHere = `no menu.conf here or above, and no package.json scripts, Makefile or justfile here.
  inkmenu FILE      runs a menufile
  inkmenu --init    writes a menu.conf to start from
  inkmenu --demo    shows what it can do`;

/** Someone else's file, in /tmp for one, must not get to run commands as this user. */
function findMenufile(here: string): string | undefined {
	for (const folder of foldersUpFrom(here)) {
		// An installed package is not part of the project around it.
		if (basename(folder) === 'node_modules') break;
		const path = join(folder, 'menu.conf');
		const trusted = isTrusted(path);
		if (trusted) return path;
		if (trusted === false) complain(`skipped ${path}, which belongs to another user. To run it, give its name.`);
	}
	return undefined;
}

async function findSource({file, demo, encoding}: Wanted, packageRoot: string): Promise<Source> {
	const here = workingFolder();
	const named = demo ? join(packageRoot, 'menus', 'tour.conf') : file;
	if (named !== undefined) return {...readText(named, encoding), file: named === '-' ? 'stdin' : named, folder: here};
	const found = findMenufile(here);
	if (found) return {...readText(found, encoding), file: relative(here, found), folder: dirname(found)};
	const {taskMenufile} = await import('../tasks/menufile.js');
	const text = taskMenufile(here, {checksRunners: true});
	if (text === undefined) throw new Failure(nothingHere, exitStatus.nothingToShow);
	return {text, file: 'tasks', folder: here};
}

/** Finds, reads and parses the menu that the command line means. */
export async function loadMenu(wanted: Wanted, packageRoot: string): Promise<Loaded> {
	const source = await findSource(wanted, packageRoot);
	const {text, doubt, file} = source;
	return {...source, ...parse(text, {file, doubt, encoding: wanted.encoding, warnings: wanted.tool === 'check'})};
}
