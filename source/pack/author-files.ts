import {readdirSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {basename, dirname, join, relative, resolve, sep} from 'node:path';
import {causeOf, Failure} from '../text/failure.js';
import {quoted} from '../text/sanitize.js';
import type {Member} from './archive.js';

type Contents = Omit<Member, 'name'>;

/** The script holds the files as one text, and Node's texts end at 512 MB. */
const sizeLimit = 256 * 2 ** 20;

/** Names that usually hold secrets, or a project's whole history. */
const privateName = /^\.(?:env(?!.*\.(?:example|sample|template)$)(?:\..+|rc)?|git|ssh|aws|netrc|npmrc)$/;

const isInside = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== '..';

/** The author's files that go into the script, each by the path at which the menu looks for it. */
export class AuthorFiles {
	private readonly files = new Map<string, Contents>();
	private readonly swept = new Set<string>();
	private size = 0;

	/** `folder` is the menufile's. `output` is the real path of the script, which must not swallow its last version. */
	constructor(
		private readonly folder: string,
		private readonly output: string,
	) {}

	/** Adds a file, or a folder with all in it. A link is packed as what it leads to. */
	add(path: string, source = path, within: readonly string[] = []): void {
		try {
			const real = realpathSync.native(source);
			const stats = statSync(real);
			if (real === this.output && within.length > 0 && isPacked(real)) return;
			if (real === this.output) throw new Error('the script would be written over it');
			if (within.includes(real)) throw new Error('it is a link to a folder that holds it');
			if (within.length > 0 && privateName.test(basename(path))) this.swept.add(resolve(path));
			if (stats.isDirectory()) {
				const names = readdirSync(real);
				if (names.length === 0) this.files.set(resolve(path), {});
				for (const name of names) this.add(join(path, name), join(source, name), [...within, real]);
			} else if (!stats.isFile()) throw new Error('it is neither a file nor a folder');
			else if (!this.files.has(resolve(path))) {
				this.size += stats.size;
				if (this.size > sizeLimit) throw new Error('with it, the files are larger than 256 MB');
				this.files.set(resolve(path), {bytes: readFileSync(real), isExecutable: (stats.mode & 0o100) !== 0});
			}
		} catch (error) {
			throw error instanceof Failure ? error : new Failure(`cannot pack ${relative('.', source)}: ${causeOf(error)}`);
		}
	}

	/** The files in a fixed order, by their paths from the menufile's folder. */
	get listed(): Member[] {
		return this.named(this.folder);
	}

	/** The nearest folder that holds them all, so that `../` leads where it did. */
	get top(): string {
		let top = this.folder;
		for (const path of this.files.keys()) while (!isInside(top, path)) top = dirname(top);
		return top;
	}

	named(from: string): Member[] {
		return [...this.files]
			.map(([path, contents]) => ({name: relative(from, path).replaceAll(sep, '/'), ...contents}))
			.sort((a, b) => (a.name < b.name ? -1 : 1));
	}

	/** Warnings of files that a packed script seems to need. A hidden file is never suggested. */
	forgotten(menufiles: ReadonlySet<string>): string[] {
		const isLeftOut = (path: string): boolean =>
			!this.files.has(path) && path !== this.output && !basename(path).startsWith('.') && isFile(path);
		const leftOut = new Map<string, string[]>();
		const users = new Map<string, string>();
		for (const [script, {bytes}] of this.files) {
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

	/** Warnings of likely secrets that came along with a folder. */
	get exposed(): string[] {
		return [...this.swept].map(
			path => `${quoted(this.nameOf(path))} is packed with its folder. Anyone who has the script can read it.`,
		);
	}

	private nameOf(path: string): string {
		return relative(this.folder, path).replaceAll(sep, '/');
	}
}

/** The names in a folder that have an ending. One without is too often an ordinary word. */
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

const isPacked = (file: string): boolean => readFileSync(file).subarray(0, 100).includes('# Packed by inkmenu');
