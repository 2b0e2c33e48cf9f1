import {readdirSync, statSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {quoted} from '../text/sanitize.js';
import type {Member} from './archive.js';
import {type FileTree, isInside, nameFrom} from './file-tree.js';
import {secretWarnings} from './secret-files.js';

/** The author's files that go into the script, with their packed names and any warnings about them. */
export class AuthorFiles {
	/** `folder` is the menufile's. `output` is the real path of the script. */
	constructor(
		private readonly tree: FileTree,
		private readonly folder: string,
		private readonly output: string,
	) {}

	/** The files, links and empty folders in a fixed order, by their paths from the menufile's folder. */
	get listed(): Member[] {
		const parents = new Set([...this.tree.entries.keys()].map(path => this.nameOf(dirname(path))));
		return this.named(this.folder).filter(({name}) => !parents.has(name));
	}

	/** The nearest folder that holds all the files, so that paths with `../` still work after unpacking. */
	get top(): string {
		let top = this.folder;
		for (const path of this.tree.entries.keys()) while (!isInside(top, path)) top = dirname(top);
		return top;
	}

	named(from: string): Member[] {
		return [...this.tree.entries.values()]
			.map(({path, contents}) => ({name: nameFrom(from, path), ...contents}))
			.sort((a, b) => (a.name < b.name ? -1 : 1));
	}

	warnings(menufiles: ReadonlySet<string>): string[] {
		const copies = [...this.tree.copies].map(
			([path, real]) =>
				`${quoted(this.nameOf(path))} is a link to ${quoted(this.nameOf(real))}, and is packed as a copy.`,
		);
		return [...copies, ...this.forgotten(menufiles), ...secretWarnings(this.folder, this.tree.entries.values())];
	}

	/** Whether the host will have this path, perhaps through a link. */
	private has(path: string): boolean {
		const {entries} = this.tree;
		const isBelowLink = (each: string): boolean =>
			each !== dirname(each) && (entries.get(each)?.contents.link !== undefined || isBelowLink(dirname(each)));
		return entries.has(path) || isBelowLink(path);
	}

	/** Warnings of files that a packed script seems to need. A hidden file is never suggested. */
	private forgotten(menufiles: ReadonlySet<string>): string[] {
		const isLeftOut = (path: string): boolean =>
			!this.has(path) && path !== this.output && !basename(path).startsWith('.') && isFile(path);
		const leftOut = new Map<string, string[]>();
		const users = new Map<string, string>();
		for (const [script, {contents}] of this.tree.entries) {
			const {bytes} = contents;
			if (!bytes || menufiles.has(script)) continue;
			const folder = dirname(script);
			const beside = leftOut.get(folder) ?? namesIn(folder).filter(name => isLeftOut(join(folder, name)));
			leftOut.set(folder, beside);
			const needed = [
				...beside.filter(name => mentions(bytes, name)).map(name => join(folder, name)),
				...pathsFromMenufile(bytes).map(path => join(this.folder, path)),
			];
			for (const path of needed.filter(isLeftOut)) if (!users.has(path)) users.set(path, script);
		}
		return [...users].map(
			([path, script]) =>
				`${this.nameOf(script)} mentions ${quoted(this.nameOf(path))}, which is not packed. If it is needed, add it with --with.`,
		);
	}

	private nameOf(path: string): string {
		return nameFrom(this.folder, path);
	}
}

/** The file names in a folder that have an extension. A name without one is too often an ordinary word in a script. */
function namesIn(folder: string): string[] {
	try {
		return readdirSync(folder).filter(name => name.includes('.'));
	} catch {
		// An include's folder may exist only in the script, if a link led to it.
		return [];
	}
}

function isFile(path: string): boolean {
	try {
		return statSync(path).isFile();
	} catch {
		return false;
	}
}

const mentions = (script: Buffer, name: string): boolean => ['/', '"', "'"].some(mark => script.includes(mark + name));

const pathsFromMenufile = (script: Buffer): string[] =>
	script.includes('INKMENU_DIR') ? (script.toString().match(/(?<=INKMENU_DIR\}?"?\/)[^\s"'`;&|<>()]+/g) ?? []) : [];
