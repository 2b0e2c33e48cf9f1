import {afterEach, expect, test, vi} from 'vitest';
import {takeRestOfAnswer} from '../../source/front-ends/typed-ahead.js';

afterEach(() => vi.useRealTimers());

test.for([
	[[150, 350, 350], 3],
	[[150, 450, 10], 1],
	[[450, 10, 10], 0],
])('after y, with gaps of %j ms, %i of "e", "s" and Enter belong to the answer', async ([gaps, count]) => {
	vi.useFakeTimers();
	let listener;
	const wait = begin =>
		new Promise(resolve => {
			listener = begin(key => {
				listener = undefined;
				resolve(key);
			});
		});
	const question = {kind: 'yesno', page: {step: {}, display: {say: String}}};
	const [first, ...keys] = [...[...'yes'].map(text => ({name: 'text', text})), {name: 'enter', text: ''}];
	const taking = takeRestOfAnswer({wait}, question, 'yes', first);
	let taken = 0;
	for (const [index, gap] of gaps.entries()) {
		await vi.advanceTimersByTimeAsync(gap);
		if (listener) taken++;
		listener?.(keys[index]);
	}
	await taking;
	expect(taken).toBe(count);
});
