import {statSync} from 'node:fs';
import {faultOfNames} from '../engine/actions/side-by-side.js';
import type {Session} from '../engine/session.js';
import {complain} from '../front-ends/report.js';
import type {Item} from '../menufile/menu.js';
import type {PackRequest} from '../pack/pack.js';
import {createFile} from '../system/files.js';
import {isTerminal} from '../system/host.js';
import {writeAll} from '../system/write.js';
import {causeOf, codeOf, Failure} from '../text/failure.js';
import {workingFolder} from '../text/files/working-folder.js';
import {joinMessages} from '../text/program.js';
import {plainLine, plainText} from '../text/sanitize.js';
import {usageError} from './getopt.js';
import type {Loaded} from './load.js';

/** The heading above each item: the text of the nearest separator. */
function groupsOf({outline}: Session): Map<Item, string> {
	const groups = new Map<Item, string>();
	const headings = new Map<Item | undefined, string>();
	for (const item of outline.items) {
		const parent = outline.parentOf(item);
		if (item.kind === 'separator') headings.set(parent, item.label);
		else groups.set(item, headings.get(parent) ?? '');
	}
	return groups;
}

/** `--list`: each named item and its label, or with `--print json` all about it. */
export function list(session: Session, format?: string): void {
	const {outline, display} = session;
	const shown = (text = ''): string => plainLine(display.line(text));
	if (format !== 'json') {
		writeAll(1, outline.listed.map(item => `${plainLine(item.name)}\t${shown(item.label)}\n`).join(''));
		return;
	}
	const groups = groupsOf(session);
	const rows = outline.listed.map(item => ({
		name: item.name,
		label: shown(item.label),
		help: plainText(display.help(item) ?? ''),
		group: shown(groups.get(item)),
		path: outline.pathTo(item).map(({label}) => shown(label)),
	}));
	writeAll(1, `${JSON.stringify(rows, undefined, 2)}\n`);
}

/** Confirms that `--check` found no error, but only on a terminal. */
export function confirmCheck(file: string, {outline}: Session): void {
	// Only now are the found tasks known.
	const faults = new Set(outline.items.flatMap(({together}) => (together && faultOfNames(outline, together)) || []));
	if (faults.size > 0) throw new Failure(joinMessages([...faults].map(fault => `${plainLine(file)}: ${fault}`)));
	if (isTerminal(1)) writeAll(1, `${plainLine(file)} can be run.\n`);
}

/** `--pack`: writes one script that holds the menufile and all that it needs. */
export async function pack(
	{menu}: Session,
	{file, text}: Loaded,
	request: PackRequest,
	root: string,
	encoding?: string,
): Promise<void> {
	if (text === '' || !statSync(file, {throwIfNoEntry: false})?.isFile())
		throw usageError('--pack needs a menufile on disk: inkmenu FILE --pack OUT');
	await (await import('../pack/pack.js')).pack({file, text, menu, encoding}, request, root);
}

/** `--init`: writes a menu.conf that finds the tasks, or a starter if there are none. */
export async function init(): Promise<void> {
	const {taskMenu} = await import('../tasks/menu.js');
	const {starter, taskStarter} = await import('../tasks/starter.js');
	const {menu, faults, remarks} = taskMenu(workingFolder());
	for (const note of [...faults, ...remarks]) complain(`warning: ${note}`);
	if (!menu && faults.length > 0) throw new Failure('no menu.conf was written. Mend that first.');
	try {
		createFile('menu.conf', menu ? taskStarter : starter);
	} catch (error) {
		if (codeOf(error) === 'EEXIST')
			throw new Failure('menu.conf exists already, and was left as it is. Open it with: inkmenu');
		throw new Failure(`cannot write menu.conf: ${causeOf(error)}`);
	}
	const what = menu ? "this project's tasks and room for your own items" : 'a few items to start from';
	writeAll(
		1,
		`Wrote menu.conf, with ${what}.\nOpen it with "inkmenu". After an edit, "inkmenu --check" finds mistakes.\n`,
	);
}
