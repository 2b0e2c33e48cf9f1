import {existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, realpathSync, statSync} from 'node:fs';
import {dirname, join, relative, resolve, sep} from 'node:path';
import {isWindows} from '../system/host.js';
import {causeOf, Failure} from '../text/failure.js';
import type {Member} from './archive.js';
import {isReplaceable} from './output.js';

/** `path` is where the menu looks for a file, and `source` where it is read. `copy` is the link whose target holds it. */
type Wanted = {readonly path: string; readonly source: string; readonly isSwept?: boolean; readonly copy?: string};

/** A link that is yet to be kept or copied. With `below`, only that path through it is needed. */
type Link = Wanted & {readonly below?: string};

/** A packed file, folder or link. `real` is its real path, and `isSwept` tells that it came with its folder. */
export type Entry = Omit<Wanted, 'source'> & {readonly real: string; readonly contents: Omit<Member, 'name'>};

/** The script is built as one string, and Node's strings end at 512 MB. */
const sizeLimit = 256 * 2 ** 20;

export const isInside = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== '..';

export const nameFrom = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

const isLink = (path: string): boolean => lstatSync(path).isSymbolicLink();

function packing(source: string, work: () => void): void {
	try {
		work();
	} catch (error) {
		throw error instanceof Failure ? error : new Failure(`cannot pack ${relative('.', source)}: ${causeOf(error)}`);
	}
}

/** Collects the files, folders and links to pack. Whether a link is kept or copied is decided after all else is added. */
export class FileTree {
	readonly entries = new Map<string, Entry>();
	/** The real target of each link that is packed as a copy. */
	readonly copies = new Map<string, string>();
	private readonly links: Link[] = [];
	private readonly wholeLinks = new Map<string, Link>();
	private readonly byRealPath = new Map<string, Entry[]>();
	/** The paths of the menufiles, and of the folders around them. */
	private readonly fixed = new Set<string>();
	private size = 0;

	/**
	 * `folder` is the menufile's. `output` is the script's real path, which is left out so that a script never packs
	 * itself.
	 */
	constructor(
		private readonly folder: string,
		private readonly output: string,
	) {}

	/** Adds a menufile. No link to it is kept, since that would change where its includes are looked for. */
	addMenufile(path: string, source = path): void {
		for (let each = path; !this.fixed.has(each); each = dirname(each)) this.fixed.add(each);
		packing(source, () => {
			const link = this.linkAround({path, source}) ?? (isLink(source) ? {path, source} : undefined);
			if (link) this.copies.set(link.path, realpathSync.native(link.source));
			this.read({path, source});
		});
	}

	add(path: string, source = path): void {
		const wanted = {path: resolve(path), source: resolve(source)};
		packing(source, () => {
			const link = this.linkAround(wanted);
			statSync(wanted.source);
			if (link) this.links.push(link);
			else this.visit(wanted);
		});
	}

	/** Keeps each link whose target is packed, and copies the target of any other. A copy may bring more links. */
	settleLinks(): void {
		for (const link of this.links) packing(link.source, () => this.settle(link));
	}

	/** The outermost link on the way from the menufile's folder to a path. */
	private linkAround({path, source}: Wanted): Link | undefined {
		const parent = {path: dirname(path), source: dirname(source)};
		if (parent.path === this.folder || !isInside(this.folder, parent.path)) return undefined;
		const link = this.linkAround(parent) ?? (isLink(parent.source) ? parent : undefined);
		return link && {...link, below: relative(link.path, path)};
	}

	private visit(wanted: Wanted): void {
		if (!isLink(wanted.source)) this.read(wanted);
		else if (!this.wholeLinks.has(wanted.path)) {
			this.wholeLinks.set(wanted.path, wanted);
			this.links.push(wanted);
		}
	}

	private read({source, ...place}: Wanted): void {
		if (this.entries.has(place.path)) return;
		const real = realpathSync.native(source);
		const stats = statSync(real);
		if (real === this.output && place.isSwept && isReplaceable(real)) return;
		if (real === this.output) throw new Error('the script would be written over it');
		if (!stats.isFile() && !stats.isDirectory()) throw new Error('it is neither a file nor a folder');
		if (stats.isFile()) this.size += stats.size;
		if (this.size > sizeLimit) throw new Error('with it, the files are larger than 256 MB');
		// Windows has no modes, and reports that anyone may write.
		const mode = isWindows ? undefined : stats.mode & 0o777;
		const entry = {...place, real, contents: {mode, bytes: stats.isFile() ? readFileSync(real) : undefined}};
		this.entries.set(place.path, entry);
		this.byRealPath.set(real, [...(this.byRealPath.get(real) ?? []), entry]);
		for (const name of stats.isDirectory() ? readdirSync(real).sort() : []) {
			const inner = {path: join(place.path, name), source: join(source, name), isSwept: true, copy: place.copy};
			packing(inner.source, () => this.visit(inner));
		}
	}

	private settle({below, source, ...place}: Link): void {
		const {path} = place;
		// A link that is packed whole already includes every path below it.
		if (below !== undefined && this.wholeLinks.has(path)) return;
		const target = this.fixed.has(path) ? undefined : this.packedTarget(path, source);
		if (target !== undefined) {
			const real = existsSync(source) ? realpathSync.native(source) : target;
			this.entries.set(path, {...place, real, contents: {link: nameFrom(dirname(path), target) || '.'}});
			return;
		}
		const real = realpathSync.native(source);
		if (below === undefined && isInside(real, realpathSync.native(dirname(source))))
			throw new Error('it is a link to a folder that holds it');
		if (real !== this.output) this.copies.set(path, real);
		this.read({...place, path: join(path, below ?? ''), source: join(source, below ?? ''), copy: path});
	}

	/** The packed path that a link is to lead to, if there is one. Where it can, a chain of links stays a chain. */
	private packedTarget(path: string, source: string): string | undefined {
		const next = resolve(dirname(path), readlinkSync(source));
		if (!existsSync(source)) return this.isInPackedFolder(next) ? next : undefined;
		const real = realpathSync.native(source);
		const nextSource = this.wholeLinks.get(next)?.source;
		const nextReal = nextSource && existsSync(nextSource) ? realpathSync.native(nextSource) : undefined;
		if (next !== path && (this.entries.get(next)?.real ?? nextReal) === real) return next;
		// Two links to one outside file are two copies, since each folder may be installed by itself.
		return this.byRealPath.get(real)?.find(({copy}) => copy === undefined || isInside(copy, path))?.path;
	}

	private isInPackedFolder(path: string): boolean {
		return path !== dirname(path) && (this.entries.has(dirname(path)) || this.isInPackedFolder(dirname(path)));
	}
}
