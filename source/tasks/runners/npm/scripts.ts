import {bannerTitle, undecorated} from '../../banners.js';
import {entriesOf, isTable, type Table, tableOf, textOf} from '../../data.js';
import type {Task} from '../../task.js';

const lifecycle =
	/^(?:(?:pre|post)?(?:install|uninstall|prepare|publish|version)|(?:pre|post)(?:pack|start|stop|restart|test)|prepublishOnly|dependencies|pnpm:devPreinstall)$/;
const onlyLooksLikeHook = /^(?:prettier|preview|postcss)/;
const comment = /^\s*(?:\/\/|#|\?|_*comments?(?:[-_:\d]|$))|\/\/$|^[^\p{L}\p{N}\p{Extended_Pictographic}]*$/u;

/** The heading of a key such as `--- Build ---`; undefined for a real script. */
function headingIn(name: string, command: string): string | undefined {
	const title = undecorated(name.trim()).replace(/:$/, '');
	const doesNothing = /^\s*(?:$|#|\/\/|[-=]{3})/.test(command);
	const isDecorated = bannerTitle(name.trim()) !== undefined && (doesNothing || /\s|[-=*_]{2}$/.test(name));
	return isDecorated || (command.trim() === '' && /^\s*(?:#|\/\/)/.test(name)) ? title : undefined;
}

// A quick test: only a name that matches can be a comment, banner, hook or helper.
const mayBeSpecial =
	/^(?![a-z][a-z\d:.-]*[a-z\d]$)|^(?:pre|post|(?:un)?install|publish|version|dependencies|comment)|--/;

/** The scripts of a package.json. */
export function scriptsOf(manifest: Table, path: string, manager: string): Task[] {
	const scripts = new Map(entriesOf(manifest, 'scripts', path));
	const tables = [manifest['scripts-info'], tableOf(manifest.ntl).descriptions, manifest.scriptsComments].filter(
		isTable,
	);
	const hasNotes = tables.length > 0 || manifest.wireit !== undefined || /[?/]/.test([...scripts.keys()].join());
	const tasks: Task[] = [];
	let group: string | undefined;
	for (const [name, command] of scripts) {
		if (typeof command !== 'string') continue;
		if (!hasNotes && !mayBeSpecial.test(name)) {
			tasks.push({name, group, recipe: command, description: command});
			continue;
		}
		const heading = headingIn(name, command);
		group = heading ?? group;
		if (heading !== undefined || (comment.test(name) && !/^comments?(?:[-_:].*)?$/.test(name))) {
			// The package manager can run even a comment's key, so keep it as an unlisted task.
			if (command.trim() !== '') tasks.push({name, recipe: command, visibility: 'unlisted'});
			continue;
		}
		const wireit = command === 'wireit' ? tableOf(tableOf(manifest.wireit)[name]) : {};
		const notes = [...tables.map(table => table[name]), scripts.get(`?${name}`), wireit.description];
		const described = notes
			.map(textOf)
			.find(Boolean)
			?.replace(/^echo (["']?)(.*)\1$/s, '$2');
		const recipe =
			textOf(wireit.command) ?? (Array.isArray(wireit.dependencies) ? wireit.dependencies.join(', ') : command);
		const hooked = /^(?:pre|post)(.+)/.exec(name)?.[1] ?? '';
		const isHook = lifecycle.test(name) || (scripts.has(hooked) && !onlyLooksLikeHook.test(name));
		const isHelper = !described && (isHook || /^[_.]/.test(name));
		const visibility = manager === 'pnpm' && name.startsWith('.') ? 'unlisted' : isHelper ? 'more' : undefined;
		const commentKey = textOf(scripts.get(`${name}//`) ?? scripts.get(`//${name}`) ?? scripts.get(`// ${name}`));
		tasks.push({name, group, recipe, visibility, description: described || commentKey || recipe});
	}
	return tasks;
}
