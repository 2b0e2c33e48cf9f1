import {dirname} from 'node:path';

/** A folder, its parent, and so on up to the root. */
export function foldersUpFrom(folder: string): string[] {
	return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}
