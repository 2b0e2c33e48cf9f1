import {expect} from 'vitest';
import {allItems} from '../../source/menufile/items.js';
import {manifest, tasksIn} from '../support/tasks.js';
import {test} from '../support/workspace.js';

const commandOf = ({menu}, wanted) => allItems(menu.items).find(({name}) => name === wanted).command;

test.for([
	[
		'comment keys',
		manifest({'//': 'x', '--- BUILD ---': '', build: 'echo b', 'build//': 'Builds it', '# note': 'x', _comment: 'x'}),
		['# BUILD', 'build: Builds it'],
	],
	[
		'descriptions',
		manifest(
			{a: 'echo a', b: 'echo b', c: 'wireit', '?d': 'Does d', d: 'echo d'},
			{'scripts-info': {a: 'Does a'}, ntl: {descriptions: {b: 'Does b'}}, wireit: {c: {command: 'echo c'}}},
		),
		['a: Does a', 'b: Does b', 'c: echo c', 'd: Does d'],
	],
	[
		'hooks',
		manifest({prepare: 'p', pretest: 'p', test: 't', postinstall: 'i', view: 'v', preview: 'v', prettier: 'f'}),
		[
			'test: t',
			'view: v',
			'preview: v',
			'prettier: f',
			'More > prepare: p',
			'More > pretest: p',
			'More > postinstall: i',
		],
	],
	["pnpm's hidden scripts", manifest({'.helper': 'h', build: 'b'}, {packageManager: 'pnpm@11.0.0'}), ['build: b']],
])('%s', ([, text, rows], {here}) => {
	expect(tasksIn(here, {'package.json': text}).rows).toEqual(rows);
});

test.for([
	['package-lock.json', {}, 'npm run t -- "$@"'],
	['pnpm-lock.yaml', {}, 'pnpm run t "$@"'],
	['yarn.lock', {}, 'yarn run t "$@"'],
	['bun.lock', {}, 'bun run t "$@"'],
	['package-lock.json', {packageManager: 'pnpm@9.0.0'}, 'pnpm run t "$@"'],
	['package-lock.json', {devEngines: {packageManager: {name: 'pnpm'}}}, 'pnpm run t "$@"'],
	['yarn.lock', {packageManager: 'rm -rf@1'}, 'yarn run t "$@"'],
])('%s higher up, with %j, means %s', ([lock, declared, command], {here}) => {
	const found = tasksIn(here, {[lock]: '', 'packages/a/package.json': manifest({t: 'x'}, declared)}, 'packages/a');
	expect(commandOf(found, 't')).toBe(command);
});

test('nothing above the repository counts', ({here}) => {
	const files = {'yarn.lock': '', Makefile: 'outer:\n', 'repo/.git': '', 'repo/package.json': manifest({t: 'x'})};
	const found = tasksIn(here, files, 'repo');
	expect([found.rows, commandOf(found, 't')]).toEqual([['t: x'], 'npm run t -- "$@"']);
});

const members = {
	'packages/a/package.json': manifest({dev: 'a'}, {name: '@x/a'}),
	'packages/b/package.json': manifest({dev: 'b'}),
	'packages/old/package.json': manifest({dev: 'old'}),
	'packages/a/node_modules/c/package.json': manifest({dev: 'c'}),
};
const patterns = ['packages/**', '!packages/old'];

test.for([
	['npm', {'package.json': manifest({t: 't'}, {workspaces: patterns})}, 'npm run dev -- "$@"'],
	[
		'yarn',
		{'package.json': manifest({t: 't'}, {workspaces: {packages: patterns}, packageManager: 'yarn@4'})},
		'yarn run dev "$@"',
	],
	[
		'pnpm',
		{'package.json': manifest({t: 't'}), 'pnpm-workspace.yaml': `packages: ${JSON.stringify(patterns)}`},
		'pnpm run dev "$@"',
	],
])('a workspace of %s has a submenu for each package that is not excluded', ([, top, command], {here}) => {
	const found = tasksIn(here, {...top, ...members});
	expect(found.rows).toEqual(['t: t', 'Packages > @x/a > @x/a#dev: a', 'Packages > b > b#dev: b']);
	expect(commandOf(found, '@x/a#dev')).toBe(`cd ./packages/a && ${command}`);
	const inside = tasksIn(here, {}, 'packages/a');
	expect([inside.rows[0], commandOf(inside, 'dev')]).toEqual(['dev: a', command]);
});

test("a workspace with no scripts of its own lists its packages' scripts at the top", ({here}) => {
	const {rows} = tasksIn(here, {'package.json': manifest({}, {workspaces: ['packages/b']}), ...members});
	expect(rows).toEqual(['# b', 'b#dev: b']);
});

test('a comment key is not shown, in a package either, but still runs by its name', async ({here}) => {
	const scripts = {'?go': 'echo Goes', go: 'echo go'};
	const files = {'package.json': manifest(scripts, {workspaces: ['web']}), 'web/package.json': manifest(scripts)};
	expect(JSON.stringify(tasksIn(here, files).menu.items)).not.toContain('?go');
	for (const name of ['?go', 'web#?go']) {
		expect((await here.run(['--dry-run', '--run', name])).stdout).toContain("npm run '?go'");
	}
});
