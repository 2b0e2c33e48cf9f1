import {readdirSync, statSync} from 'node:fs';
import {dirname, join, normalize, resolve, sep} from 'node:path';
import picomatch from 'picomatch';
import {splitList} from '../../menufile/values.js';
import {causeOf, codeOf} from '../../text/failure.js';
import {finishPath, hasDrives} from '../../text/paths.js';
import type {QuestionOf} from '../front-end.js';
import {spelledAsOnDisk} from './typed.js';

/** An entry of a folder. A folder's `path` ends in a slash. The landmarks are `.` and `..`. */
export type PathEntry = {
	readonly name: string;
	readonly path: string;
	readonly isFolder: boolean;
	readonly isLandmark: boolean;
};

export type Listing = {readonly problem?: string; readonly startingWith: (start: string) => PathEntry[]};

/** Tests a file's name against a `filter`. */
export function fileFilter(filter?: string): (name: string) => boolean {
	if (!filter) return () => true;
	const matches = picomatch(splitList(filter.normalize()), {dot: true, flags: hasDrives ? 'si' : 's'});
	return name => matches(name.normalize());
}

/** Whether a path leads to a folder; undefined if it leads nowhere. */
export function isFolder(path: string): boolean | undefined {
	try {
		return statSync(path).isDirectory();
	} catch {
		return undefined;
	}
}

/** What all the texts start with. */
export function commonStart([first = '', ...rest]: readonly string[]): string {
	const common = [...first];
	for (const text of rest) while (!text.startsWith(common.join(''))) common.pop();
	return common.join('');
}

function readEntries(typed: string, {kind, filter, folder, home}: QuestionOf<'file' | 'directory'>): PathEntry[] {
	const real = resolve(folder, finishPath(spelledAsOnDisk(typed, {folder, home}), home));
	const slash = typed.includes('/') ? '/' : sep;
	const isWanted = kind === 'file' ? fileFilter(filter) : () => false;
	const entries = readdirSync(real, {withFileTypes: true}).flatMap((entry): PathEntry | [] => {
		const {name} = entry;
		const leadsToFolder = entry.isSymbolicLink() ? isFolder(join(real, name)) === true : entry.isDirectory();
		if (!leadsToFolder && !isWanted(name)) return [];
		return {name, path: typed + name + (leadsToFolder ? slash : ''), isFolder: leadsToFolder, isLandmark: false};
	});
	return entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || (a.name < b.name ? -1 : 1));
}

/** What a picker offers in the folder that has been typed. Names with a leading dot show once the dot is typed. */
export function listFolder(typed: string, question: QuestionOf<'file' | 'directory'>): Listing {
	const parent = normalize(`${finishPath(typed, question.home) || '.'}/../`).replace(/^\.[\\/]$/, '');
	const isTop = typed !== '' && dirname(typed) === typed;
	const folded = (name: string): string => (hasDrives ? name.toLowerCase() : name);
	const startsWith = (name: string, start: string): boolean =>
		name.startsWith(start) || name.normalize().startsWith(start.normalize());
	const landmarks = [
		...(question.kind === 'directory' ? [{name: '.', path: typed || '.'}] : []),
		...(isTop ? [] : [{name: '..', path: parent}]),
	].map(landmark => ({...landmark, isFolder: true, isLandmark: true}));
	let entries: PathEntry[] = [];
	let problem: string | undefined;
	try {
		entries = readEntries(typed, question);
	} catch (error) {
		const {say} = question.page.display;
		problem = codeOf(error) === 'ENOENT' ? say('no-folder') : say('unlistable', {cause: causeOf(error)});
	}
	return {
		problem,
		startingWith: start =>
			start === ''
				? [...landmarks, ...entries.filter(({name}) => !name.startsWith('.'))]
				: entries.filter(({name}) => startsWith(folded(name), folded(start))),
	};
}
