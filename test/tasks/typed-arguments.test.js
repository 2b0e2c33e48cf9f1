import {describe, expect} from 'vitest';
import {manifest} from '../support/tasks.js';
import {test} from '../support/workspace.js';

const wouldRun = async (here, ...words) =>
	(await here.run(['--dry-run', ...words])).stdout.split('\n')[1]?.replace(/^#\s+/, '');

describe.concurrent('on the command line', () => {
	test('words after a name are its arguments, unless one is a task', async ({here}) => {
		here.writeAll({justfile: "seed rows='100' *more:\nlint:\n", 'a.txt': ''});
		expect(await wouldRun(here, 'seed', '5', 'a.txt', '--yes', '--', '-x')).toBe('just seed 5 a.txt -x');
		expect(await wouldRun(here, 'seed', '--', 'lint')).toBe('just seed lint');
		const {status, stdout, stderr} = await here.run(['seed', 'lint', '--dry-run']);
		expect([status, stdout]).toEqual([2, '']);
		expect(stderr).toMatch(/"lint" is a task too.*inkmenu --run seed,lint .*inkmenu seed -- lint /s);
	});

	test("a menufile's item takes them too, and its submenu refuses them", async ({here}) => {
		const item = 'begin item\nname = say\ncommand = echo "<$1>"\nend\n';
		here.write('menu.conf', `begin menu\nname = tools\n${item}end\n`);
		expect((await here.run(['menu.conf', 'say', 'a b'])).stdout).toBe('<a b>\n');
		expect(await here.run(['tools', 'say'])).toMatchObject({
			status: 2,
			stderr: expect.stringContaining('is a submenu'),
		});
	});

	test("a package's scope may be left out, if that is unique", async ({here}) => {
		const member = (folder, name) => [`apps/${folder}/package.json`, manifest({dev: 'x'}, {name})];
		const members = [member('a', '@shop/api'), member('b', '@shop/web'), member('c', '@blog/web')];
		here.writeAll({
			'.git/HEAD': '',
			'package.json': manifest({}, {workspaces: ['apps/*']}),
			...Object.fromEntries(members),
		});
		expect(await wouldRun(here, 'api#dev')).toBe('cd ./apps/a && npm run dev');
		expect((await here.run(['--dry-run', 'api#dev'], {cwd: here.path('apps/a')})).stdout).toContain('#   npm run dev');
		expect(await here.run(['web#dev'])).toMatchObject({
			status: 1,
			stderr: expect.stringContaining('@shop/web#dev or @blog/web#dev'),
		});
		expect((await here.run(['--complete', 'ap'])).stdout).toBe('api#dev\tx\n');
		expect((await here.run(['--complete', 'we'])).stdout).toBe('');
	});
});
