import {spawn, spawnSync} from 'node:child_process';
import {closeSync, existsSync} from 'node:fs';
import {isatty} from 'node:tty';
import {isNode} from '../runtime.js';

// After `inkmenu &` the modes are those of the shell's line editor, so this stops until `fg`, as a shell would.
const awaitForeground = `
	inBackground() {
		if read -r stat </proc/$$/stat; then set -- \${stat##*) }; set -- $3 $6
		else set -- $(/bin/ps -o pgid= -o tpgid= -p $$); fi
		[ "$2" -gt 0 ] && [ "$1" != "$2" ]
	}
	tries=0
	while [ $((tries += 1)) -lt 100 ] && inBackground; do echo waited; kill -TTOU 0; done`;

const flags =
	/(?<!\S)-?(?:icanon|echo(?:e|k|nl|ctl|ke)?|isig|iexten|ixon|tostop|icrnl|inlcr|igncr|istrip|brkint|opost|onlcr)(?!\S)/g;
const controlKeys = /\b(intr|quit|erase|kill|eof|susp) = (\^.|<undef>)/g;

/** The modes in the output of `stty -a` that the menu or a command may change, each by its name. */
export function spellOut(all: string): string[] {
	const keys = [...all.matchAll(controlKeys)].flatMap(([, name = '', key = '']) => [
		name,
		key === '<undef>' ? 'undef' : key,
	]);
	return [...(all.match(flags) ?? []), ...keys];
}

/** At exit Node puts back the modes that it started in, on each standard descriptor that is still open. */
function keepModesAtExit(): void {
	process.once('exit', () => {
		for (const descriptor of [0, 1, 2].filter(isatty)) closeSync(descriptor);
	});
}

/** The system's `stty`, for one terminal. */
export class Stty {
	static find(descriptor: number): Stty | undefined {
		// NixOS and Guix have it only on the PATH. A relative entry there could name a repository's own file.
		const folders = ['/bin', '/usr/bin', '/run/current-system/sw/bin', ...(process.env.PATH ?? '').split(':')];
		const path = folders.map(folder => `${folder}/stty`).find(each => each.startsWith('/') && existsSync(each));
		return path === undefined ? undefined : new Stty(path, descriptor);
	}

	constructor(
		readonly path: string,
		private readonly descriptor: number,
	) {}

	/** Resolves to the words that bring the present modes back, if this `stty` has any, and then switches to `modes`. */
	async saveAndSwitch(modes: readonly string[]): Promise<string[] | undefined> {
		// Some versions of `stty` refuse the string that they saved, so it is tested before any mode changes.
		const script = `trap '' INT QUIT TSTP; ${awaitForeground}
			saved=$("$0" -g) && "$0" "$saved" && echo "saved $saved" && exec "$0" "$@"`;
		const child = spawn('/bin/sh', ['-c', script, this.path, ...modes], {
			stdio: [this.descriptor, 'pipe', 'ignore'],
			env: {},
		});
		let output = '';
		child.stdout?.on('data', (chunk: Buffer) => {
			output += chunk;
		});
		await new Promise(resolve => child.on('error', resolve).on('close', resolve));
		if (output.includes('waited')) keepModesAtExit();
		const saved = /^saved (\S+)$/m.exec(output)?.[1];
		if (saved !== undefined) return [saved];
		const spelt = spellOut(this.run(['-a']) ?? '');
		return spelt.length > 0 && this.run([...spelt, ...modes]) !== undefined ? spelt : undefined;
	}

	/**
	 * Returns the output of `stty`, or nothing if it fails. `isOutsider` lets it work while a command is in the
	 * foreground.
	 */
	run(words: readonly string[], isOutsider = false): string | undefined {
		const options = {env: {}, encoding: 'utf8', detached: isOutsider} as const;
		// Deno's `spawnSync` takes no descriptor by its number.
		const mustOpen = !isNode && this.descriptor !== 0;
		const [program = '', ...args] = [
			...(mustOpen ? ['/bin/sh', '-c', 'exec "$0" "$@" </dev/tty'] : []),
			this.path,
			...words,
		];
		// While Ctrl-C is held down, it may kill `stty` itself, so the call is retried.
		for (let tries = 0; tries < 100; tries++) {
			const {signal, status, stdout} = spawnSync(program, args, {
				...options,
				stdio: [this.descriptor || 'inherit', 'pipe', 'ignore'],
			});
			if (!signal) return status === 0 ? stdout.trim() : undefined;
		}
		return undefined;
	}
}
