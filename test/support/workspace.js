import {spawn} from 'node:child_process';
import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	readFileSync,
	realpathSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import {tmpdir} from 'node:os';
import {delimiter, dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {test as base} from 'vitest';
import {assertInstalled} from './programs.js';
import {Pty, until} from './pty.js';

export {lacks} from './programs.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const isWindows = process.platform === 'win32';
export const bin = join(root, 'dist/bin.cjs');

export {block, item} from './menu-text.js';

export function isAlive(id) {
	try {
		process.kill(Number(id), 0);
		return !(existsSync('/proc/self') && /\) Z/.test(readFileSync(`/proc/${Number(id)}/stat`, 'utf8')));
	} catch {
		return false;
	}
}

/** An empty folder in which the built program is on the PATH as `inkmenu`. */
class Workspace {
	#top = realpathSync.native(mkdtempSync(join(tmpdir(), 'inkmenu-test-')));
	#terminals = [];
	#cleanUps = [];
	folder = join(this.#top, 'work');
	env = {
		PATH: [join(this.#top, 'bin'), dirname(process.execPath), join(root, 'node_modules/.bin'), process.env.PATH].join(
			delimiter,
		),
		HOME: this.#top,
		XDG_CACHE_HOME: join(root, 'node_modules/.cache'),
		TERM: 'xterm-256color',
		LANG: 'C.UTF-8',
		...(isWindows && {
			USERPROFILE: this.#top,
			LOCALAPPDATA: this.#top,
			ComSpec: process.env.ComSpec,
			PATHEXT: process.env.PATHEXT,
		}),
	};

	constructor() {
		mkdirSync(this.folder);
		mkdirSync(join(this.#top, 'bin'));
		if (!isWindows) symlinkSync(bin, join(this.#top, 'bin/inkmenu'));
	}

	path = name => join(this.folder, name);
	has = name => existsSync(this.path(name));
	read = name => (this.has(name) ? readFileSync(this.path(name), 'utf8') : '');

	/** What `stty -g` wrote to a file, without PENDIN, which macOS sets and clears by itself. */
	modesIn = name =>
		this.read(name).replace(/(?<=lflag=)\w+/, bits => (Number.parseInt(bits, 16) & ~0x2000_0000).toString(16));

	write(name, contents) {
		mkdirSync(dirname(this.path(name)), {recursive: true});
		writeFileSync(this.path(name), contents);
	}

	writeAll(files) {
		for (const [name, contents] of Object.entries(files)) this.write(name, contents);
	}

	/** Waits for a file to hold a whole line, and gives it. */
	async line(name) {
		await until(
			() => this.read(name).endsWith('\n'),
			() => `a line in ${name}`,
		);
		return this.read(name).trim();
	}

	terminal(argv, {env, ...options} = {}) {
		assertInstalled(argv[0], env?.PATH ?? this.env.PATH);
		this.#terminals.push(new Pty(argv, {cwd: this.folder, ...options, env: {...this.env, ...env}}));
		return this.#terminals.at(-1);
	}

	/** Starts a menu, and waits for its first frame. */
	async open(menu, words = [], options = {}) {
		this.write('m.conf', menu);
		const pty = this.terminal([process.execPath, bin, 'm.conf', ...words], options);
		await pty.until(() => pty.output.includes('\x1b[?2026l') || pty.ended, 'the first frame');
		return pty;
	}

	/** Runs a shell script in a terminal. It lingers afterwards, so that its last output is sure to be read. */
	script(text, options = {}) {
		return this.terminal([options.shell ?? 'sh', '-c', `${text}\necho "[ended $?]"; read _`], options);
	}

	/** An interactive shell with job control. */
	async shell() {
		const pty = this.terminal(['bash', '--norc', '-i'], {env: {PS1: 'prompt> '}});
		await pty.shows('prompt>');
		return pty;
	}

	/** Runs a program with no terminal at all. */
	exec([program, ...words], {env, input = '', cwd = this.folder} = {}) {
		const child = spawn(program, words, {cwd, env: {...this.env, ...env}, detached: true});
		const result = {stdout: '', stderr: ''};
		for (const name of ['stdout', 'stderr']) {
			child[name].setEncoding('utf8').on('data', text => {
				result[name] += text;
			});
		}
		child.stdin.on('error', () => {}).end(input);
		const ended = new Promise((resolve, reject) =>
			child.on('error', reject).on('close', (status, signal) => resolve({...result, status, signal})),
		);
		return Object.assign(ended, {child});
	}

	run = (words, options) => this.exec([process.execPath, bin, ...words], options);

	/** Has something done when the test is over, even if it has failed. */
	atEnd = cleanUp => void this.#cleanUps.push(cleanUp);

	async remove() {
		for (const pty of this.#terminals) pty.kill();
		for (const cleanUp of this.#cleanUps) await cleanUp();
		// A wizard that is hung up on still writes its resume file, perhaps into a folder that has just been emptied.
		const isGone = () => {
			try {
				rmSync(this.#top, {recursive: true, force: true, maxRetries: 5});
				return true;
			} catch (error) {
				if (error.code !== 'ENOTEMPTY') throw error;
			}
		};
		await until(isGone, () => 'the removal of the workspace');
	}
}

/** vitest's `test`, with a fresh workspace as `here`. */
export const test = base.extend({
	// biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
	here: async ({}, use) => {
		const workspace = new Workspace();
		await use(workspace);
		await workspace.remove();
	},
});
