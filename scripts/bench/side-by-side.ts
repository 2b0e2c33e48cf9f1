// Four tasks that flood their terminals, under inkmenu and under mprocs.
import {existsSync, mkdtempSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {type Figures, median, type Subject, Timed} from './measure.js';
import {inkmenu, type Subjects} from './subjects.js';

const names = ['one', 'two', 'three', 'four'];
const lines = 200_000;
const keyPause = 60;

/** A flood's program. `pointer` is what it draws when a key has moved to another task. */
type Flood = Subject & {readonly pointer?: string};

const flood = (name: string, count: number): string =>
	`seq -f '\x1b[32mok\x1b[0m line %.0f of ${name}, \x1b[2mwith some more words after it\x1b[0m' ${count}; : > ${name}.done`;

/** The tasks run in the background of a menu, whose first item starts them all by itself. */
function menuOf(folder: string, file: string, commandOf: (name: string) => string): string[] {
	const items = names.map(name => `item ${name}: ${commandOf(name)}\n`);
	writeFileSync(join(folder, file), `item all\n\ttype = auto\n\ttogether = ${names.join(' | ')}\n${items.join('')}`);
	return inkmenu(join(folder, file));
}

export const ownFlood = (folder: string, times = 1): Flood => ({
	argv: menuOf(folder, `flood-${times}.conf`, name => flood(name, lines * times)),
	cwd: folder,
	pointer: '❯',
});

export function floodsIn(folder: string): Subjects {
	// The program itself, without the Node script that npm puts in front of it.
	const mprocs: string = createRequire(import.meta.url)('mprocs');
	return {
		inkmenu: ownFlood(folder),
		mprocs: {argv: [mprocs, ...names.map(name => flood(name, lines))], cwd: folder},
	};
}

/** Times a flood from the program's start, and presses Down and Up meanwhile. */
export async function measureFlood({pointer, ...subject}: Flood): Promise<Figures> {
	const cwd = mkdtempSync(join(subject.cwd ?? '', 'flood-'));
	const start = performance.now();
	const program = new Timed({...subject, cwd});
	const keys: number[] = [];
	let end: number | undefined;
	const watch = setInterval(() => {
		if (names.every(name => existsSync(join(cwd, `${name}.done`)))) end ??= performance.now();
	}, 5);
	if (pointer) await program.timeTo('●');
	// inkmenu's time ends only when each task's row has its tick, which is after it has read all output.
	const told = pointer ? program.timeTo('✓', names.length).then(() => performance.now()) : undefined;
	while (end === undefined) {
		await sleep(keyPause);
		program.press(keys.length % 2 === 0 ? '\x1b[B' : '\x1b[A');
		keys.push(pointer ? await program.timeTo(pointer) : Number.NaN);
	}
	clearInterval(watch);
	const time = ((await told) ?? end) - start;
	const {memory} = program;
	await program.end();
	return {time, key: median(keys), slowestKey: Math.max(...keys), memory};
}

/** The bytes that are written in two seconds, while four tasks run and print nothing. */
export async function measureSilence(folder: string, env: NodeJS.ProcessEnv): Promise<number> {
	const program = new Timed({argv: menuOf(folder, 'silent.conf', () => 'echo ready; sleep 60'), env});
	await program.frame(/(?:ready.*){4}/s);
	await sleep(2000);
	const bytes = program.unreadBytes;
	await program.end();
	return bytes;
}
