import {mkdirSync, symlinkSync} from 'node:fs';
import {expect} from 'vitest';
import {block, item, root, test} from '../support/workspace.js';

function install(here) {
	mkdirSync(here.path('node_modules'), {recursive: true});
	symlinkSync(root, here.path('node_modules/inkmenu'));
}

/** Writes a program with one wizard, which leaves its result in the file `result`. */
function program(here, options, ...steps) {
	install(here);
	const text = `exitafterauto\n${block('wizard', {name: 'main', type: 'auto'}, ...steps)}`;
	here.write(
		'use.mjs',
		`import {spawn, spawnSync} from 'node:child_process';
		import {writeFileSync} from 'node:fs';
		import {parseMenufile, runMenu} from 'inkmenu';
		const result = await runMenu(parseMenufile(${JSON.stringify(text)}).menu, {args: process.argv.slice(2), ...${options}});
		writeFileSync('result', JSON.stringify({...result, error: result.error?.stack}) + '\\n');
		process.exitCode = result.status;`,
	);
	return (...words) => here.exec(['node', 'use.mjs', ...words]);
}

test.concurrent('a program speaks in its own name, and has a version', async ({here}) => {
	const run = program(here, `{name: 'create-x', version: '2.1.0'}`, item({name: 'go', command: 'exit 3'}));
	expect(await run('--version')).toMatchObject({status: 0, stdout: 'create-x 2.1.0\n'});
	expect((await run('--help')).stdout).toMatch(/^Usage: create-x [\s\S]*--version/);
	for (const words of [['--nope'], ['-c', 'x'], ['--unattended'], ['--run', 'a,b'], ['--set', 'q=1']]) {
		const {stderr} = await run(...words);
		expect(stderr).toMatch(/^create-x: /);
		expect(stderr).not.toContain('inkmenu');
	}
});

test.concurrent('a program with no version has no --version', async ({here}) => {
	const run = program(here, '{}', item({name: 'go'}));
	expect(await run('--version')).toMatchObject({status: 2, stderr: expect.stringMatching(/^inkmenu: unknown flag/)});
	expect((await run('--help')).stdout).not.toContain('--version');
});
