// Records docs/pictures again. Each picture is the built program in a pseudo-terminal.
import {mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join, resolve} from 'node:path';
import {questions, repository, standIns} from './pictures/scenery.js';
import {type Shot, shotOf, svgOf} from './pictures/svg.js';
import {Pty} from './support/pty.js';

/** Keys to press, the text that they bring up, and for how many seconds an animation shows that. */
type Step = readonly [keys: readonly string[], text: string | RegExp, seconds?: number];

const home = mkdtempSync(join(tmpdir(), 'inkmenu-pictures-'));
process.on('exit', () => rmSync(home, {recursive: true}));
const cwd = join(home, 'lantern');
for (const [name, text] of Object.entries(repository)) {
	mkdirSync(dirname(join(cwd, name)), {recursive: true});
	writeFileSync(join(cwd, name), text);
}
symlinkSync(resolve('dist/bin.cjs'), join(home, 'inkmenu'));
symlinkSync(resolve('menus/create-lantern/index.js'), join(home, 'create-lantern'));
symlinkSync(resolve('menus/installer/install.conf'), join(cwd, 'install.conf'));

/** Gives each time and port a fixed one of the same length, so that a new recording differs only where the program does. */
const steady = (row: string): string =>
	row.replace(/\d\d:\d\d:\d\d/g, '09:41:07').replace(/127\.0\.0\.1:\d{5}/g, '127.0.0.1:41873');

/** Types a command at a shell's prompt, and gives a shot after each step. */
async function record(command: string, steps: readonly Step[], size = {columns: 80, rows: 22}): Promise<Shot[]> {
	rmSync(join(home, '.local'), {recursive: true, force: true});
	const terminal = {TERM: 'xterm-256color', COLORTERM: 'truecolor', LANG: 'C.UTF-8'};
	const env = {...terminal, PATH: `${home}:${process.env.PATH}`, HOME: home, PS1: '$ '};
	const pty = new Pty(['sh', '-i'], {cwd, env, ...size});
	await pty.shows('$');
	const shots: Shot[] = [];
	for (const [keys, text, seconds = 0.7] of [[[command], command.slice(0, 9), 1.1] as const, ...steps]) {
		await pty.press(...keys).shows(text);
		const shot = shotOf(pty.terminal, seconds);
		shots.push({...shot, rows: shot.rows.map(steady)});
	}
	pty.kill('SIGHUP');
	await pty.status();
	return shots;
}

const save = (name: string, shots: readonly Shot[]): void => writeFileSync(`docs/pictures/${name}.svg`, svgOf(shots));

const [, firstMenu = ''] = /```conf\n(.*?)```/s.exec(readFileSync('readme.md', 'utf8')) ?? [];
writeFileSync(join(cwd, 'menu.conf'), firstMenu);
const first = await record('inkmenu', [
	[['Enter'], 'q quit', 1.8],
	[['Down'], /❯ 2\./],
]);
rmSync(join(cwd, 'menu.conf'));
const tasks = await record('inkmenu', [
	[['Enter'], 'Esc quit', 2],
	[['Down'], /\$ npm run test/],
	[['Enter'], 'Press any key', 1.2],
	[['Enter'], /✓.*Esc quit/s, 1.4],
	[['t'], /\/ t\b.*Esc/s, 0.3],
	[['e'], /\/ te\b.*Esc/s, 0.3],
	[['st'], /\/ test.*Esc/s, 2],
]);
const installer = await record('./install.conf --demo', [
	[['Enter'], /Decline.*Esc/s, 1],
	[['y', '\x15', '/opt/lantern'], /› \/opt\/lantern.*Esc/s, 1],
	[['Enter'], /Which parts.*Esc/s],
	[['Down', 'Down', 'Space'], '3 ticked', 1],
	[['Enter'], /Which theme.*Esc/s],
	[['Enter', '\x15', '80', 'Enter'], /whole number.*Esc/s, 1.3],
	[['Up', '80', 'Enter', 'example', 'Enter', 'example', 'Enter', 'Enter'], /Ready to install.*Esc/s, 1.6],
	[['Enter'], /━ *─* +[3-6]0%/, 0.5],
	[[], /✓ Copy the files.*━─+ +[3-6]0%/s, 0.5],
	[[], /✓ Test the copy.*━─+ +[5-9]0%/s, 1.4],
]);
const scaffolding: readonly Step[] = [
	[['Enter'], /Project name.*Esc/s],
	[['my-notes'], '› my-notes'],
	[['Enter'], /❯ Script.*Esc/s],
	[['Enter', 'Down', 'Space'], /■ Tests.*Esc/s, 1.2],
];
const inline = await record('create-lantern', [...scaffolding, [['Enter'], /Next: .*\$/s, 2.5]]);

mkdirSync('docs/pictures', {recursive: true});
save('tasks', tasks.slice(4, 5));
save('installer', installer.slice(7, 8));
rmSync(join(cwd, 'my-notes'), {recursive: true});
save('inline', (await record('create-lantern', scaffolding, {columns: 80, rows: 11})).slice(-1));
save('menu', (await record('inkmenu --demo', [[['Enter'], 'q quit']], {columns: 80, rows: 24})).slice(-1));
for (const name of ['system.conf', 'server.conf', 'project.conf', 'project.mjs'])
	symlinkSync(resolve('menus', name), join(cwd, name));
const together: Step[] = [
	[['Enter'], 'Esc quit'],
	[['Enter'], /127\.0\.0\.1.*0 errors.*42 passed/s, 1.2],
	[['Down', 'Down', 'Down'], /pass sync.*Ctrl-S/s, 2],
];
const sideBySide = await record('inkmenu project.conf', together);
save('side-by-side', sideBySide.slice(-1));
// A viewer without animation shows only the first shot, so the readme's menu leads, and its prompt comes last.
save('demo', [...first.slice(1), ...tasks, ...sideBySide, ...installer, ...inline, ...first.slice(0, 1)]);
writeFileSync(join(cwd, 'release.sh'), questions);
const asking: Step[] = [
	[['Enter'], /Your name.*Esc/s],
	[['Ada', 'Enter'], /Port.*Esc/s],
	[['Enter'], /Branch.*Esc/s],
	[['Down'], /❯ fix-login/],
];
save('ask', (await record('sh release.sh', asking, {columns: 80, rows: 11})).slice(-1));
for (const [name, script] of Object.entries(standIns))
	writeFileSync(join(home, name), `#!/bin/sh\n${script}\n`, {mode: 0o755});
const dashboard: Step[] = [[['Enter'], /09:41.*0\.42.*used.*requests.*inactive.*q quit/s]];
save('server', (await record('inkmenu server.conf', dashboard)).slice(-1));
for (let scheme = 0; scheme < 10; scheme++) {
	const steps: Step[] = [
		[['Enter'], 'q quit'],
		[['3', 'Enter'], 'Esc cancel'],
	];
	const shots = await record(`inkmenu system.conf -c${scheme}`, steps, {columns: 44, rows: 16});
	save(`scheme-${scheme}`, shots.slice(1, 2));
	save(`scheme-${scheme}-box`, shots.slice(2));
}
