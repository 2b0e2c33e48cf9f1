import {sep} from 'node:path';

/** Whether paths have drives and backslashes, and ignore case. */
export const hasDrives = sep === '\\';

const homeMark = hasDrives ? /^~(?=[\\/]|$)/ : /^~(?=\/|$)/;
const endSlashes = hasDrives ? /(?<=[^\\/:])[\\/]+$/ : /(?<=[^/])\/+$/;

/** A path with the home folder in place of a leading `~`. */
export const expandHome = (path: string, home: string): string =>
	homeMark.test(path) ? home + path.slice(1).replaceAll('/', sep) : path;

/** A typed path as commands should get it: `~` is the home folder, and no slash is left at the end. */
export const finishPath = (typed: string, home: string): string => expandHome(typed, home).replace(endSlashes, '');

/** The folder, with its slash, and the name after it. */
export function splitPath(path: string): [folder: string, name: string] {
	const end = Math.max(path.lastIndexOf('/'), path.lastIndexOf(sep)) + 1;
	return [path.slice(0, end), path.slice(end)];
}
