// Records test/fixtures/frames/ from a built inkmenu. Usage: npx tsx test/support/record-frames.js dist/bin.cjs
// Run it on a quiet machine, and read the diff: on a busy one it may record a frame before the next has come.
import {writeFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {classicSetups} from '../screen/tour-of-screens.js';
import {formatFrames, playVisit, settledFrame} from './frames.js';

const bin = resolve(process.argv[2] ?? 'dist/bin.cjs');

async function framesOf(visit, setup) {
	const frames = [];
	await playVisit(bin, visit, setup, async (pty, {name, shows}) => {
		await pty.shows(shows);
		frames.push([name, await settledFrame(pty)]);
	});
	return frames;
}

await Promise.all(
	classicSetups.map(async setup => {
		const frames = await Promise.all(setup.visits.map(visit => framesOf(visit, setup)));
		writeFileSync(setup.file, formatFrames(frames.flat()));
	}),
);
