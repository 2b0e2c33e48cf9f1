// Holds the classic schemes to their recorded frames, cell for cell. test/support/record-frames.js records them.
import {readFileSync} from 'node:fs';
import {test} from 'vitest';
import {frameOf, parseFrames, playVisit} from '../support/frames.js';
import {bin} from '../support/workspace.js';
import {classicSetups} from './tour-of-screens.js';

test.concurrent.for(classicSetups)('$name looks as recorded', async (setup, {expect}) => {
	const recorded = parseFrames(readFileSync(setup.file, 'utf8'));
	expect([...recorded.keys()]).toEqual(setup.visits.flatMap(({scenes}) => scenes.map(({name}) => name)));

	async function compare(pty, {name}) {
		let bytesSeen;
		// Reading every cell is slow, so it is done only after new output.
		const matches = () => {
			const isNew = bytesSeen !== pty.output.length;
			bytesSeen = pty.output.length;
			return isNew && frameOf(pty) === recorded.get(name);
		};
		// If the frame never comes, a diff says more than the timeout does.
		await pty.until(matches).catch(() => expect(frameOf(pty), name).toBe(recorded.get(name)));
	}
	for (const visit of setup.visits) await playVisit(bin, visit, setup, compare);
});
