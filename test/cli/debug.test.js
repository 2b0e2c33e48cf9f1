import {readFileSync} from 'node:fs';
import {expect} from 'vitest';
import {item, root, test} from '../support/workspace.js';

// Makes inkmenu's own code fail when it reads the menufile's one label.
const fault = `const {indexOf} = String.prototype;
String.prototype.indexOf = function (...all) { if (this.includes('faulty label')) throw Error('boom'); return indexOf.apply(this, all); };`;

function runFaulty(here, env) {
	here.writeAll({'fault.cjs': fault, 'm.conf': item({label: 'faulty label'})});
	return here.run(['m.conf', '--check'], {env: {NODE_OPTIONS: '-r ./fault.cjs', ...env}});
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
	const frames = [...stderr.matchAll(/at (source\/.*):(\d+):(\d+)\n +(.*)/g)].map(([, file, number, column, text]) => {
		const line = readFileSync(`${root}/${file}`, 'utf8').split('\n')[number - 1];
		expect(text).toBe(line.trim());
		return line.slice(column - 1);
	});
	expect(frames[0]).toMatch(/^indexOf\(/);
	expect(stderr).not.toContain('cli.cjs');
});
