// Each case holds the outcome that replimenu 0.9 gave for the same menu and keys.
import {expect} from 'vitest';
import {bin, test} from '../../support/workspace.js';
import cases from './cases.json' with {type: 'json'};

for (const {name, menu, args = [], env, keys, expect: outcome} of cases) {
	test.concurrent(name, async ({here}) => {
		here.write('case.menu', menu);
		const pty = here.terminal([process.execPath, bin, '-f', 'case.menu', ...args], {env});
		await pty.until(() => pty.output !== '' || pty.ended, 'the start');
		for (const key of keys) {
			if (key.startsWith('SIG')) pty.kill(key);
			else pty.press(key);
		}
		const exit = await pty.status();
		expect({log: here.read('log').split('\n').slice(0, -1), exit}).toEqual(outcome);
	});
}
