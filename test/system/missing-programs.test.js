import {expect} from 'vitest';
import {root, test} from '../support/workspace.js';

test('a test that starts a missing program fails at once', async ({here}) => {
	expect(() => here.terminal(['no-such-program'])).toThrow('no-such-program is not installed');
	await expect(here.exec(['no-such-program'])).rejects.toThrow('ENOENT');
});

test.for([
	['', {numFailedTests: 0, numPendingTests: 2}],
	['true', {numFailedTests: 2, numPendingTests: 1}],
])('with CI=%s, tests that need a missing program never run', async ([CI, counts], {here}) => {
	here.write(
		'needs.test.js',
		`import {lacks, test} from ${JSON.stringify(`${root}test/support/workspace.js`)};
		const hang = () => new Promise(() => {});
		test.skipIf(lacks('no-such-program'))('declared', hang);
		test.concurrent('found out', ({skip}) => { skip(lacks('no-other-program')); return hang(); });`,
	);
	const {stdout} = await here.exec(['vitest', 'run', '--reporter=json'], {env: {CI}});
	expect(JSON.parse(stdout)).toMatchObject({numPassedTests: 0, ...counts});
	expect(stdout.includes('no-such-program is not installed')).toBe(CI !== '');
});
