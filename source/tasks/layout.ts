// Lays tasks out on the first page and in submenus.
import type {Item} from '../menufile/menu.js';
import {literal} from '../text/markup.js';
import {relativePath} from './folders.js';
import {separator, spaced, submenu, underHeadings} from './items.js';
import type {Member, Task} from './task.js';

export type Entry = readonly [Task, Item];

/** Tasks that stand together: on the page itself, or in the submenu of this label. */
export type Section = {readonly entries: readonly Entry[]; readonly submenu?: string};

/** A package of a workspace, with its tasks' items. */
export type Package = {readonly member: Member; readonly entries: readonly Entry[]};

const firstFew = (names: readonly string[]): string =>
	names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');

const namesOf = (entries: readonly Entry[]): string => firstFew(entries.map(entry => entry[0].name));
const itemsOf = (entries: readonly Entry[]): Item[] => entries.map(entry => entry[1]);
const withVisibility = (entries: readonly Entry[], wanted: Task['visibility']): Entry[] =>
	entries.filter(([task]) => task.visibility === wanted);
const groupsOf = (entries: readonly Entry[]): Item[][] =>
	underHeadings(entries.map(([{group}, item]) => [group, item]));

/** A page: the sections' groups, then the submenus, and last what is not meant for people. */
function pageOf(sections: readonly Section[], packages: readonly Item[] = [], above: readonly Item[][] = []): Item[] {
	const all = sections.flatMap(({entries}) => entries);
	const listed = sections
		.map(section => ({...section, entries: withVisibility(section.entries, undefined)}))
		.filter(({entries}) => entries.length > 0);
	const more = withVisibility(all, 'more');
	const withMore =
		more.length > 0
			? [...listed, {entries: more.map(([task, item]): Entry => [{...task, group: undefined}, item]), submenu: 'More'}]
			: listed;
	// A page is never only submenus: the first one opens onto it.
	const hasRows = above.length > 0 || withMore.some(section => !section.submenu);
	const opened = hasRows ? undefined : withMore[0]?.submenu;
	const labels = new Set(withMore.flatMap(section => (section.submenu === opened ? [] : (section.submenu ?? []))));
	const groupsIn = (label?: string): Item[][] =>
		withMore.filter(section => section.submenu === label).flatMap(({entries}) => groupsOf(entries));
	const submenus = [...labels].map(label => {
		const entries = withMore.flatMap(section => (section.submenu === label ? section.entries : []));
		return submenu(label, namesOf(entries), spaced(groupsIn(label)));
	});
	return [
		...spaced([...above, ...groupsIn(opened), [...packages, ...submenus]]),
		...itemsOf(withVisibility(all, 'unlisted')),
	];
}

/** The packages, each with the top folder that it lies in. Those that only serve tests come last. */
function byFolder(packages: readonly Package[], root: string): (Package & {readonly heading: string})[] {
	const placed = packages.map(each => {
		const path = relativePath(root, each.member.folder);
		const isFixture = /(?:^|\/)_*(?:fixtures?|tests?|e2e)_*\//.test(path);
		const heading = isFixture ? 'fixtures' : (/^(?:\.\.\/)*(?!\.\.)([^/]+)\//.exec(path)?.[1] ?? '');
		return {...each, isFixture, heading};
	});
	return placed.sort((a, b) => Number(a.isFixture) - Number(b.isFixture));
}

/** Most packages have only plain tasks. A workspace may have thousands, for which even destructuring counts. */
const packagePage = (entries: readonly Entry[]): Item[] =>
	entries.every(entry => !entry[0].visibility && !entry[0].group) ? itemsOf(entries) : pageOf([{entries}]);

function packagesMenu(packages: readonly Package[], root: string): Item {
	const placed = byFolder(packages, root);
	const hasHeadings = placed.length > 8 && placed.some(({heading}) => heading !== placed[0]?.heading);
	const rows = placed.map(({member, entries, heading}): [string, Item] => [
		hasHeadings ? heading : '',
		submenu(member.name, member.about || namesOf(entries), packagePage(entries)),
	]);
	return submenu('Packages', firstFew(packages.map(({member}) => member.name)), spaced(underHeadings(rows)));
}

/** The menu's items. If the project has no tasks for the first page, its packages' tasks stand there, under headings. */
export function layOut(sections: readonly Section[], packages: readonly Package[], root: string): Item[] {
	if (packages.length === 0) return pageOf(sections);
	const hasRows = sections.some(({entries, submenu}) => !submenu && withVisibility(entries, undefined).length > 0);
	if (hasRows) return pageOf(sections, [packagesMenu(packages, root)]);
	const groups = byFolder(packages, root).flatMap(({member, entries}) => {
		const items = itemsOf(withVisibility(entries, undefined));
		return items.length > 0 ? [[separator(member.name), ...items]] : [];
	});
	// Under More, only the whole name tells one package's hook from another's.
	const hidden = packages
		.flatMap(({entries}) => entries.filter(([task]) => task.visibility))
		.map(([task, item]): Entry => [task, {...item, label: literal(item.name)}]);
	return pageOf([...sections, {entries: hidden}], [], groups);
}
