// A kiosk runs for months, so memory must not grow with the number of frames that were drawn.
import {existsSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {until} from '../support/pty.js';
import type {Place} from './growth.js';
import {type Figures, Timed} from './measure.js';

/** The process's size hides a small leak, so the program is also asked for what survives a collection. */
const reportHeap = `process.on('SIGUSR2', () => {
	gc();
	require('fs').writeFileSync('heap', process.memoryUsage().heapUsed + '\\n');
});`;

const framesPerHalf = 5000;
const framesPerSample = 500;

/** Walks down a long menu, so that each frame has text never drawn before. Gives the memory in each half of the walk. */
export async function measureMemory(place: Place): Promise<Record<string, Figures>> {
	const {folder, env} = place;
	const [node = '', ...words] = place.inkmenu;
	const item = (index: number): string => `begin item\nlabel = Item number ${index}\nhelp = About ${index}\nend\n`;
	const items = Array.from({length: 2 * framesPerHalf + 1}, (_, index) => item(index));
	writeFileSync(join(folder, 'long.conf'), items.join(''));
	writeFileSync(join(folder, 'heap.cjs'), reportHeap);
	const program = new Timed({argv: [node, '--expose-gc', '-r', './heap.cjs', ...words, 'long.conf'], cwd: folder, env});

	async function liveHeap(): Promise<number> {
		const file = join(folder, 'heap');
		rmSync(file, {force: true});
		program.signal('SIGUSR2');
		await until(() => existsSync(file) && readFileSync(file, 'utf8').endsWith('\n'));
		return Number(readFileSync(file, 'utf8')) / 2 ** 20;
	}

	// Caches fill and are emptied, so one sample of the heap would be a matter of luck.
	async function walkHalf(): Promise<Figures> {
		const heaps = [];
		for (let frame = 1; frame <= framesPerHalf; frame++) {
			await program.redraw('\x1b[B');
			if (frame % framesPerSample === 0) heaps.push(await liveHeap());
		}
		return {heap: heaps.reduce((sum, heap) => sum + heap) / heaps.length, memory: program.memory};
	}

	await program.frame(/Item number 9/);
	const results = {'first half': await walkHalf(), 'second half': await walkHalf()};
	await program.end();
	return results;
}
