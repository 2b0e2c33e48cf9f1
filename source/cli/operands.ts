import {lstatSync, readdirSync, readFileSync, statSync} from 'node:fs';
import {isFolder} from '../engine/questions/paths.js';
import {platform} from '../system/host.js';
import {topScript} from '../tasks/runners/scripts/names.js';
import {plainLine, quoted} from '../text/sanitize.js';
import {usageError} from './getopt.js';

/** What the words that are no flags mean: a menufile, and the name of an item with its arguments. */
export type Operands = {
	readonly file?: string;
	readonly name?: string;
	readonly args: readonly string[];
	/** The leading arguments that came before any `--`. Each may have been meant as a further name. */
	readonly bareArgs?: readonly string[];
};

/** Where file names ignore case, the task `install` must not be taken for the file INSTALL. */
const isSpelledSo = (word: string): boolean =>
	/[./\\]/.test(word) || platform === 'linux' || readdirSync('.').includes(word);

/** `runtests.py` is a task's name and a file's. A menufile that has a `#!` line names inkmenu there, or holds items. */
const isTopScript = (word: string): boolean =>
	topScript.test(word) &&
	statSync(word).isFile() &&
	/^#!(?![\s\S]*(?:inkmenu|replimenu|begin\s+item))/i.test(readFileSync(word, 'latin1'));

/** Whether a word is a menufile rather than a name. Anything but a folder is, even if it cannot be read. */
export function isMenufile(word: string): boolean {
	try {
		return (
			word === '-' ||
			word.startsWith('/dev/') ||
			(lstatSync(word) && !isFolder(word) && isSpelledSo(word) && !isTopScript(word))
		);
	} catch {
		return false;
	}
}

/** What to say of a file that may have been meant as a task. */
export const fileHidesName = (word: string): string =>
	`${quoted(word)} is a file here. For a task of that name, put its runner in front, as in make:${plainLine(word)}.`;

type Words = {
	/** The values of `--file`. */
	readonly flagged: readonly string[];
	readonly operands: readonly string[];
	/** What follows `--`. Without a name before it, that is a menufile too. */
	readonly rest: readonly string[];
};

export function readOperands({flagged, operands, rest}: Words, takesName: boolean): Operands {
	const place = takesName ? operands.findIndex(word => !isMenufile(word)) : -1;
	const [name, ...bareArgs] = place < 0 ? [] : operands.slice(place);
	const files = [...flagged, ...(place < 0 ? [...operands, ...rest] : operands.slice(0, place))];
	if (files.length > 1) {
		const hint = takesName && rest.length > 0 && operands.length === 1 ? ` ${fileHidesName(files[0] ?? '')}` : '';
		throw usageError(`only one menufile can be given.${hint}`);
	}
	return {file: files[0], name, args: place < 0 ? [] : [...bareArgs, ...rest], bareArgs};
}
