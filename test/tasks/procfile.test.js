import {expect} from 'vitest';
import {isWindows, test} from '../support/workspace.js';

const namesIn = async here => (await here.run(['--list'])).stdout.match(/^\S+/gm);
const sortedLines = ({stdout}) => stdout.trimEnd().split('\n').sort();

// Its commands need a Unix shell.
test.concurrent.skipIf(isWindows)(
	"its lines get .env and a port as foreman gives them, in their file's folder",
	async ({here}) => {
		here.writeAll({
			'.git/HEAD': '',
			'app/.keep': '',
			Procfile: 'web: echo production',
			'Procfile.dev':
				'# css: echo never\r\nweb: echo "$PORT $PS $A"; ls app/.keep # note\r\n\r\njob-1:for x in 1; do echo "$PORT|$B|$C|$HOME"; done\r\n',
			'.env': `A='one $two'\nB="x\\"y"\nC=$(touch ran) # kept\nHOME=/elsewhere\n# PORT=1\n`,
		});
		const all = await here.run(['procfile'], {cwd: here.path('app')});
		expect(sortedLines(all)).toEqual([
			'job-1 | 5100|x"y|$(touch ran) # kept|/elsewhere',
			'web   | 5000 web.1 one $two',
			'web   | app/.keep',
		]);
		expect((await here.run(['job-1'], {env: {PORT: '3000'}})).stdout).toMatch(/^3100\|/);
		here.write('.env', 'PORT=8000');
		expect((await here.run(['job-1'], {env: {PORT: '3000'}})).stdout).toMatch(/^8100\|/);
		expect(here.has('ran')).toBe(false);
	},
);

test.concurrent("its lines come after other runners' tasks, and take no name from one", async ({here}) => {
	here.writeAll({
		Procfile: 'web: echo line\nbuild: echo other line',
		'package.json': '{"scripts": {"web": "echo script"}}',
		'go.mod': 'module a',
		'.env/bin/python': '',
	});
	const names = await namesIn(here);
	expect(names.slice(-3)).toEqual(['procfile', 'procfile:web', 'procfile:build']);
	expect(names).toEqual(expect.arrayContaining(['web', 'build']));
	expect(sortedLines(await here.run(['procfile']))).toEqual(['procfile:build | other line', 'procfile:web   | line']);
});

test.concurrent('a "together" finds a task by a name that is not listed, and --check knows the names', async ({
	here,
}) => {
	const menu = names => `findtasks\nitem dev\n\ttogether = ${names}\n`;
	here.writeAll({Procfile: 'a: echo one\nb: echo two', 'menu.conf': menu('procfile:a | b')});
	expect(sortedLines(await here.run(['dev']))).toEqual(['a | one', 'b | two']);
	here.write('menu.conf', menu('a | nothing'));
	for (const words of [['--check'], ['dev']]) {
		const {stdout, stderr, status} = await here.run(words);
		expect([stdout, stderr, status === 0]).toEqual(['', expect.stringContaining('is named "nothing"'), false]);
	}
});

test.concurrent("starting all lines leaves out Heroku's release, which still runs by name", async ({here}) => {
	here.write('Procfile', 'release: echo migrated\nweb: echo one\njob: echo two');
	expect(sortedLines(await here.run(['procfile']))).toEqual(['job | two', 'web | one']);
	expect((await here.run(['release'])).stdout).toBe('migrated\n');
	here.write('Procfile', 'release: echo migrated');
	expect(await here.run(['procfile'])).toMatchObject({status: 1, stdout: ''});
});
