import {build} from 'esbuild';
import {describe, expect} from 'vitest';
import {root, test} from '../support/workspace.js';

describe.each([
	['esm', 'bundle.mjs'],
	['cjs', 'bundle.cjs'],
])('a bundle as %s', (format, file) => {
	async function bundle(here, input) {
		const {warnings} = await build({...input, bundle: true, platform: 'node', format, outfile: here.path(file)});
		expect(warnings).toEqual([]);
		return [process.execPath, file];
	}

	test.concurrent('is the whole example scaffolder, on a terminal', async ({here}) => {
		const program = await bundle(here, {entryPoints: [`${root}menus/create-lantern/index.js`]});
		const pty = here.terminal([...program, '--template', 'server']);
		await pty.shows('? Project name');
		await pty.press('日本', 'Enter').shows('Use small letters');
		await pty.press('\x15', 'notes', 'Enter').shows('Which extras');
		expect(await pty.press('Enter').status()).toBe(0);
		expect(here.read('notes/index.js')).toContain('createServer');
	});

	test.concurrent('has the packages that are loaded late', async ({here}) => {
		here.writeAll({
			'pnpm-workspace.yaml': 'packages: ["apps/**"]',
			'package.json': '{}',
			'apps/a/package.json': '{"scripts": {"dev": "x"}}',
		});
		const contents = `import {parseMenufile, runMenu} from 'inkmenu';
			runMenu(parseMenufile('findtasks').menu, {args: process.argv.slice(2)});`;
		const program = await bundle(here, {stdin: {contents, resolveDir: root}});
		const result = await here.exec([...program, '--unattended', '--dry-run', '-a', 'a#dev']);
		expect(result.stdout + result.stderr).toMatch(/pnpm .*dev/);
	});
});
