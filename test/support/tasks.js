import {chmodSync} from 'node:fs';
import {allItems} from '../../source/menufile/items.js';
import {taskMenu} from '../../source/tasks/menu.js';

export const manifest = (scripts, more = {}) => JSON.stringify({scripts, ...more});

function rowsOf(items, path) {
	return items.flatMap(item => {
		if (item.kind === 'separator') return item.label ? `${path}# ${item.label}` : [];
		if (item.kind === 'menu') return rowsOf(item.items, `${path}${item.label} > `);
		return `${path}${item.name}${item.help ? `: ${item.help}` : ''}`;
	});
}

/** Writes a repository's files, and gives its task menu with each row as `Submenu > name: help` or `# Heading`. */
export function tasksIn(here, files, start = '.') {
	here.writeAll({'.git/HEAD': '', ...files});
	const found = taskMenu(here.path(start));
	return {...found, rows: rowsOf(found.menu?.items ?? [], '')};
}

/** The command line of each task of a task menu by its name, with no arguments. */
export const commandsByName = ({menu}) =>
	Object.fromEntries(
		allItems(menu?.items ?? []).flatMap(({name, callWith}) =>
			callWith ? [[name, callWith([])[0].replace(/ "\$@"$/, '')]] : [],
		),
	);

export function writeExecutables(here, files) {
	here.writeAll(files);
	for (const name of Object.keys(files)) chmodSync(here.path(name), 0o755);
}
