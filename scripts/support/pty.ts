import {type IPty, spawn} from '@lydell/node-pty';
import xterm, {type IBuffer, type Terminal} from '@xterm/headless';

export const keys: Readonly<Record<string, string>> = {
	Up: '\x1b[A',
	Down: '\x1b[B',
	Right: '\x1b[C',
	Left: '\x1b[D',
	Home: '\x1b[H',
	End: '\x1b[F',
	PageUp: '\x1b[5~',
	PageDown: '\x1b[6~',
	Delete: '\x1b[3~',
	F10: '\x1b[21~',
	Enter: '\r',
	Space: ' ',
	Tab: '\t',
	'Shift-Tab': '\x1b[Z',
	Backspace: '\x7f',
	// A key right behind a lone Esc is an Alt key, so wait for the screen after it.
	Esc: '\x1b',
	// Outside a wizard, both bytes are one press.
	EscEsc: '\x1b\x1b',
	'Ctrl-C': '\x03',
	'Ctrl-Z': '\x1a',
	'Ctrl-\\': '\x1c',
};

export const emulator = (cols: number, rows: number): Terminal =>
	new xterm.Terminal({cols, rows, allowProposedApi: true, scrollback: 5000});

const lineOf = (buffer: IBuffer, row: number): string => buffer.getLine(row)?.translateToString().trimEnd() ?? '';

const patience = Number(process.env.TEST_PATIENCE ?? 60_000);

/** Polls until `check` holds. The deadline only turns a hang into a report. */
export async function until(check: () => unknown, describe = (): string => String(check)): Promise<void> {
	for (const deadline = Date.now() + patience; !check(); ) {
		if (Date.now() > deadline) throw new Error(`Waited in vain for ${describe()}`);
		await new Promise(resolve => setTimeout(resolve, 5));
	}
}

export type PtyOptions = {cwd?: string; env: NodeJS.ProcessEnv; columns?: number; rows?: number};

/** A program in a real pseudo-terminal, with a terminal emulator as its screen. */
export class Pty {
	readonly terminal: Terminal;
	readonly process: IPty;
	output = '';
	ended?: {readonly status: number; readonly signal?: number};
	#unparsed = 0;

	constructor([program = '', ...words]: readonly string[], {cwd, env, columns = 80, rows = 25}: PtyOptions) {
		this.terminal = emulator(columns, rows);
		this.process = spawn(program, words, {cwd, env, cols: columns, rows, name: env.TERM});
		this.process.onData(data => {
			this.output += data;
			this.#unparsed++;
			this.terminal.write(data, () => this.#unparsed--);
		});
		this.process.onExit(({exitCode, signal}) => {
			this.ended = {status: signal ? 128 + signal : exitCode, signal};
		});
	}

	get lines(): string[] {
		const buffer = this.terminal.buffer.active;
		return Array.from({length: this.terminal.rows}, (_, row) => lineOf(buffer, buffer.baseY + row));
	}

	get screen(): string {
		return this.lines.join('\n');
	}

	/** The main screen, with its scrollback. */
	get history(): string {
		const buffer = this.terminal.buffer.normal;
		return Array.from({length: buffer.length}, (_, row) => lineOf(buffer, row)).join('\n');
	}

	/** Sends named keys and text, in one burst. */
	press(...names: string[]): this {
		if (!this.ended) this.process.write(names.map(name => keys[name] ?? name).join(''));
		return this;
	}

	resize(columns: number, rows: number): void {
		this.terminal.resize(columns, rows);
		this.process.resize(columns, rows);
	}

	until(check: () => unknown, what: unknown = check): Promise<void> {
		return until(
			() => this.#unparsed === 0 && check(),
			() => `${what}. The screen:\n${this.screen}`,
		);
	}

	shows(expected: string | RegExp): Promise<void> {
		return this.until(
			() => (typeof expected === 'string' ? this.screen.includes(expected) : expected.test(this.screen)),
			expected,
		);
	}

	hides(text: string): Promise<void> {
		return this.until(() => !this.screen.includes(text), `the end of "${text}"`);
	}

	async status(): Promise<number | undefined> {
		await this.until(() => this.ended, 'the exit');
		return this.ended?.status;
	}

	kill(signal = 'SIGKILL'): void {
		if (!this.ended) this.process.kill(signal);
	}
}
