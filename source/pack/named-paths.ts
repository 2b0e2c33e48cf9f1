// Finds the files that a menu's commands name as $INKMENU_DIR/..., without running a shell.
import {existsSync} from 'node:fs';
import {join, relative} from 'node:path';
import {globSync} from 'tinyglobby';
import {allItems} from '../menufile/items.js';
import type {Menu} from '../menufile/menu.js';
import {quoted} from '../text/sanitize.js';

function commandsOf(menu: Menu): string[] {
	const ofItems = allItems(menu.items).flatMap(item => [
		item.onChange,
		item.defaultFrom,
		item.demo,
		'command' in item && item.command,
		'input' in item && item.input?.rules.validate,
		'field' in item && item.field.rules.validate,
		'rules' in item && item.rules.validate,
		'valueFrom' in item && item.valueFrom,
		'choicesFrom' in item && item.choicesFrom,
		'onFail' in item && item.onFail,
	]);
	return [menu.runOnExit, ...(menu.requirements ?? []), ...ofItems].flatMap(command => command || []);
}

const restOfWord = /^(?:[^\s"'`;&|<>()\\]|\\.|"[^"]*"|'[^']*')*/;
const unquoted = (word: string): string =>
	word.replace(/"([^"]*)"|'([^']*)'|\\(.)/g, (_, double, single, escaped) => double ?? single ?? escaped);

/** The paths that the text after the variable may mean, likeliest first. Only a shell could tell which quotes are open. */
function readingsOf(after: string, followsQuote: boolean): string[] {
	const [outside = '', inside = ''] = [after, `"${after}`].map(text => unquoted(restOfWord.exec(text)?.[0] ?? ''));
	const inList = /^[^\s"':,]+(?=[:,])/.exec(after)?.[0] ?? '';
	return [...(followsQuote ? [inside, outside] : [outside, inside]), inList];
}

/** The menufile's folder and its parents are never packed whole, since they may hold secrets. */
const isWholeFolder = (folder: string, path: string): boolean => /^[./\\]*$/.test(relative(folder, join(folder, path)));

function matchesOf(folder: string, path: string): string[] {
	if (!path.startsWith('/') || isWholeFolder(folder, path)) return [];
	if (existsSync(join(folder, path))) return [join(folder, path)];
	if (path.includes('$') || !/[*?[{]/.test(path)) return [];
	const options = {cwd: folder, onlyFiles: false, expandDirectories: false};
	return globSync(path.slice(1).replace(/\*+/g, '*'), options).map(match => join(folder, match));
}

function whyNotFound(folder: string, path: string): string {
	const named = `a command names ${quoted(`$INKMENU_DIR${path}`)}`;
	const isOpen = !path.startsWith('/') || isWholeFolder(folder, path) || /[$`]/.test(path);
	return isOpen
		? `${named}, which does not tell the files. Add those that it needs with --with.`
		: `${named}, which does not exist, so it is not packed.`;
}

/** The files and folders that the menu's commands name. `warn` is called for each named path that does not exist. */
export function namedPaths(menu: Menu, warn: (message: string) => void): string[] {
	const code = commandsOf(menu).map(command => command.replace(/^\s*#.*/gm, ''));
	const mentions = code.flatMap(text => [...text.matchAll(/("?)\$(?:INKMENU_DIR\b|\{INKMENU_DIR\b[^}]*\})(?=(.*))/g)]);
	return mentions.flatMap(([, quote, after = '']) => {
		const readings = readingsOf(after, quote !== '');
		const found = readings.map(path => matchesOf(menu.folder, path)).find(paths => paths.length > 0);
		if (!found) warn(whyNotFound(menu.folder, readings[0] ?? ''));
		return found ?? [];
	});
}
