import {readFileSync} from 'node:fs';
import {expect} from 'vitest';
import {root, test} from '../support/workspace.js';

// Makes inkmenu's own code fail when it looks at its arguments.
const fault =
	"process.argv.slice = () => new Proxy([], {get(list, key) { if (key === '0') throw Error('boom'); return list[key]; }});";

function runFaulty(here, env) {
	here.write('fault.cjs', fault);
	return here.run([], {env: {NODE_OPTIONS: '-r ./fault.cjs', ...env}});
}

test.concurrent('an unexpected error names INKMENU_DEBUG, and shows no stack', async ({here}) => {
	expect(await runFaulty(here)).toMatchObject({
		status: 1,
		stderr: 'inkmenu: unexpected error: boom\nSet INKMENU_DEBUG=1 to see its stack.\n',
	});
});

test.concurrent('with INKMENU_DEBUG=1, the stack has the files, lines and text of the source', async ({here}) => {
	const {status, stderr} = await runFaulty(here, {INKMENU_DEBUG: '1'});
	expect([status, stderr.split('\n')[0]]).toEqual([1, 'inkmenu: unexpected error: boom']);
	const frames = [...stderr.matchAll(/at (source\/.*):(\d+):\d+\n +(.*)/g)].map(([, file, number, text]) => {
		const line = readFileSync(`${root}/${file}`, 'utf8').split('\n')[number - 1];
		expect(text).toBe(line.trim());
		return text;
	});
	expect(frames[0]).toContain('argv[0]');
	expect(stderr).not.toContain('cli.cjs');
});
