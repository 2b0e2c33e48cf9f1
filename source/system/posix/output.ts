import type {ChildProcess} from 'node:child_process';
import {closeSync} from 'node:fs';
import type {Socket} from 'node:net';
import {drained} from '../drained.js';
import type {Sinks} from '../native.js';
import {targetOf} from './descriptors.js';
import {keepOpen, makePipes, poll, readWaiting} from './pipes.js';

type Writer = number | 'pipe';

/** `errors` is the command's stderr, where that is not the child's own. */
type Writing = {readonly child: ChildProcess; readonly status: Promise<number>; readonly errors?: Socket};

/** Starts a command with its output going to `sinks`. Its status then comes only after that output. `outputs` name its pipes. */
export function capture<Started extends Writing>(
	sinks: Sinks,
	begin: (stdout: Writer, stderr: Writer) => Started,
): Started & {readonly outputs: readonly string[]} {
	const pipes = makePipes(sinks.length);
	let started: Started;
	try {
		started = begin(pipes[0]?.writer ?? 'pipe', pipes.at(-1)?.writer ?? 'pipe');
	} catch (error) {
		for (const {spare} of pipes) closeSync(spare);
		throw error;
	} finally {
		for (const pipe of pipes) {
			closeSync(pipe.writer);
			pipe.reader.resume();
			poll(pipe);
		}
	}
	const own = [started.child.stdout, started.errors ?? started.child.stderr].filter(
		stream => stream !== null,
	) as Socket[];
	const readers = pipes.length > 0 ? pipes.map(pipe => pipe.reader) : own;
	for (const [index, reader] of readers.entries()) reader.on('data', chunk => (sinks[index] ?? sinks[0]).write(chunk));
	const status = started.status.finally(async () => {
		for (const pipe of pipes) readWaiting(pipe);
		await Promise.all(readers.map(drained));
		for (const reader of readers) reader.unref?.();
		for (const [index, pipe] of pipes.entries()) keepOpen(pipe, sinks[index]?.afterwards);
	});
	return {...started, status, outputs: pipes.flatMap(({spare}) => targetOf(spare) || [])};
}
