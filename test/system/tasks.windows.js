// The task tests call the source, so vitest itself must run on Node for Windows, with that system's packages.
import {execFileSync, spawn} from 'node:child_process';
import {closeSync, cpSync, openSync} from 'node:fs';
import {expect} from 'vitest';
import {environment, isNative, node, onWindows} from '../support/windows.js';
import {root, test} from '../support/workspace.js';

// On Windows itself, `npm test` runs them.
test.skipIf(isNative)('the task tests that need no Unix tool pass', {timeout: 900_000}, async ({here}) => {
	for (const name of [
		'package.json',
		'package-lock.json',
		'tsconfig.json',
		'vitest.config.js',
		'source',
		'scripts',
		'test',
		'dist',
	]) {
		cpSync(root + name, here.path(name), {recursive: true});
	}
	execFileSync('npm', ['ci', '--os=win32', '--cpu=x64', '--ignore-scripts', '--prefer-offline', '--no-audit'], {
		cwd: here.folder,
	});

	// vitest's bundler needs one function that Wine 8 lacks. This library forwards it to its older name.
	here.write('random.def', 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n');
	const library = here.path('node_modules/@rolldown/binding-win32-x64-msvc/bcryptprimitives.dll');
	execFileSync('ld', ['-m', 'i386pep', '--shared', '-e', '0', '-o', library, here.path('random.def')]);

	// Wine cannot use a Unix pipe.
	here.write('nothing', '');
	const [input, output] = [openSync(here.path('nothing')), openSync(here.path('output'), 'w')];
	const [program, ...words] = [...node, onWindows(here.path('node_modules/vitest/vitest.mjs')), 'run', 'test/tasks'];
	// Reading files is slow under Wine, and one test reads thousands.
	words.push('--testTimeout=600000');
	const env = {...here.env, ...environment, NO_COLOR: '1'};
	const child = spawn(program, words, {cwd: here.folder, env, stdio: [input, output, output], detached: true});
	const status = await new Promise(resolve => child.on('exit', resolve));
	for (const descriptor of [input, output]) closeSync(descriptor);
	expect(status, here.read('output')).toBe(0);
	expect(here.read('output')).toMatch(/Tests +\d+ passed/);
});
