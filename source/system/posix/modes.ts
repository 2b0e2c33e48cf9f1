import {spawn, spawnSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import type {Tty} from './tty.js';

// CR still becomes LF, so that a line typed ahead is whole when a command comes to read it.
const keyByKey = '-icanon -echo -isig -iexten -ixon min 1 time 0';

/** The `stty` calls that switch the terminal, as lists of words. */
export type Switches = {readonly toMenu: readonly string[]; readonly toCommand: readonly string[]};

/**
 * The terminal's modes. They go through `stty`, since Node's raw mode cannot undo what a dying child has left,
 * and cannot switch Ctrl-Z off. Node's is the fallback where there is no `stty`.
 */
export class Modes {
	private readonly stty = ['/bin/stty', '/usr/bin/stty'].find(path => existsSync(path));
	private saved?: string[];

	constructor(
		private readonly tty: Tty,
		private readonly isLocked: boolean,
	) {}

	get switches(): Switches | undefined {
		if (!this.stty || !this.saved) return undefined;
		const original = [this.stty, ...this.saved];
		return {
			toMenu: [...original, ...keyByKey.split(' ')],
			toCommand: this.isLocked ? [...original, 'susp', 'undef'] : original,
		};
	}

	/** Notes the caller's modes, and switches to the menu's. It is asynchronous so that Ink can load meanwhile. */
	async take(): Promise<void> {
		const saved = this.stty ? await this.saveAndSwitch(this.stty) : '';
		if (/^[\w:=]+$/.test(saved)) this.saved = [saved];
		else this.toMenu();
	}

	toMenu(): void {
		this.apply(this.switches?.toMenu, true);
	}

	toCommand(): void {
		this.apply(this.switches?.toCommand, false);
	}

	restore(): void {
		this.apply(this.stty && this.saved ? [this.stty, ...this.saved] : undefined, false);
	}

	private saveAndSwitch(stty: string): Promise<string> {
		const script = `trap '' INT QUIT TSTP; ${stty} -g && exec ${stty} ${keyByKey}`;
		const child = spawn('/bin/sh', ['-c', script], {stdio: [this.tty.input, 'pipe', 'ignore'], env: {}});
		let output = '';
		child.stdout?.on('data', (chunk: Buffer) => {
			output += chunk;
		});
		return new Promise(resolve => child.on('error', () => resolve('')).on('close', () => resolve(output.trim())));
	}

	private apply([program, ...words]: readonly string[] = [], isRaw: boolean): void {
		if (program === undefined) {
			if (!this.tty.stream.destroyed) this.tty.stream.setRawMode(isRaw);
			return;
		}
		// A held Ctrl-C may hit `stty` itself.
		for (let tries = 0; tries < 100; tries++) {
			if (!spawnSync(program, words, {stdio: [this.tty.input, 'ignore', 'ignore'], env: {}}).signal) return;
		}
	}
}
