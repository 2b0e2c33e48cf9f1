import {readdirSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {dirname, join, relative, resolve, sep} from 'node:path';
import {causeOf, Failure} from '../text/failure.js';
import {quoted} from '../text/sanitize.js';
import type {Member} from './archive.js';

type Contents = Omit<Member, 'name'>;

/** The script holds the files as one text, and Node's texts end at 512 MB. */
const sizeLimit = 256 * 2 ** 20;

const isInside = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== '..';

/** The author's files that go into the script, each by the path at which the menu looks for it. */
export class AuthorFiles {
	private readonly files = new Map<string, Contents>();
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

	/** Warnings of files that a packed script seems to need from beside it. A hidden file is never suggested. */
	forgotten(menufiles: ReadonlySet<string>): string[] {
		const scripts = [...this.files].filter(([path]) => !menufiles.has(path) && dirname(path) === this.folder);
		const others = readdirSync(this.folder, {withFileTypes: true})
			.filter(entry => entry.isFile() && /^[^.].*\./.test(entry.name))
			.map(({name}) => name)
			.filter(name => !this.files.has(join(this.folder, name)) && join(this.folder, name) !== this.output);
		return others.flatMap(name => {
			const [user] = scripts.find(([, {bytes}]) => ['/', '"', "'"].some(mark => bytes?.includes(mark + name))) ?? [];
			if (!user) return [];
			return `${relative(this.folder, user)} mentions ${quoted(name)}, which is not packed. If it is needed, add it with --with.`;
		});
	}
}

const isPacked = (file: string): boolean => readFileSync(file).subarray(0, 100).includes('# Packed by inkmenu');
