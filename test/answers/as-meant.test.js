import {describe, expect} from 'vitest';
import {meantPath} from '../../source/engine/questions/typed.js';
import {walk} from '../support/walk.js';
import {block, item, test} from '../support/workspace.js';

const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;

test.for([
	['/x/Old\\ Photos\\ \\(2\\) ', '/x/Old Photos (2)'],
	["'/x/Bob'\\''s files' ", "/x/Bob's files"],
	['"/x/Old Photos"', '/x/Old Photos'],
	["/x/Bob's\\ files ", "/x/Bob's files"],
	['file:///x/Old%20Photos', '/x/Old Photos'],
	['/x/end\\  ', '/x/end '],
	["/x/Bob's and Al's", "/x/Bob's and Al's"],
	['\\\\server\\share', '\\\\server\\share'],
	['  new one ', 'new one'],
	[' ', ''],
	['a\\ b', 'a\\ b'],
	['a\\ b ', 'a\\ b'],
	['a\\ b/new', 'a\\ b/new'],
	["'quoted'", "'quoted'"],
	['spaced ', 'spaced '],
	['~/Köln/new', '~/Ko\u0308ln/new'],
	['Gru\u0308n', 'Grün'],
])('the path %j means %j', ([typed, path], {here}) => {
	here.writeAll({'a\\ b/file': '', "'quoted'": '', 'spaced ': '', 'Ko\u0308ln/file': '', Grün: ''});
	// A Mac finds a name in either spelling.
	const folded = text => (process.platform === 'darwin' ? text.normalize() : text);
	expect(folded(meantPath(typed, {folder: here.folder, home: here.folder}))).toBe(folded(path));
});

describe('a coloured list', () => {
	const menu = wizard(item({name: 'pick', type: 'select', choicesfrom: 'list'}));

	test.for([
		['grep', '\x1b[01;31m\x1b[Kma\x1b[m\x1b[Kin\n'],
		['tput', '\x1b[32mmain\x1b(B\x1b[m\n\x1b[0m'],
		['a link', '\x1b]8;;file:///main\x07main\x1b]8;;\x07\n'],
		['a whole row', '\x1b[32mmain\tMain\t\t\x1b[0m\n'],
	])('from %s has one plain value', async ([, output]) => {
		let offered;
		const ask = ({choices}) => {
			offered = choices.map(({value, disabled}) => [value, Boolean(disabled)]);
			return 'main';
		};
		await walk(menu, {ask, read: () => output});
		expect(offered).toEqual([['main', false]]);
	});

	test.for([['main'], ['\x1b[32mmain\x1b[m']])('takes the preset %j', async ([preset]) => {
		const {answers} = await walk(menu, {answers: JSON.stringify({pick: preset}), read: () => '\x1b[32mmain\x1b[m'});
		expect(answers).toEqual({pick: 'main'});
	});
});

describe.concurrent('a multiselect that is named twice', () => {
	const fixed = {choices: 'web | db | mail', flag: 'parts'};
	const read = {choicesfrom: String.raw`printf 'web\ndb\n'`};

	async function run(here, keys, words, input) {
		here.write('m.conf', wizard(item({name: 'parts', type: 'multiselect', ...keys})));
		const {stdout, stderr} = await here.run(['m.conf', '--unattended', '--print', 'json', ...words], {input});
		return {...JSON.parse(stdout), stderr};
	}

	test.for([
		[fixed, 'parts=web\nRM_parts=db\n', "parts='web | db'", String],
		[read, 'parts=web\nparts=db\n', "parts=$'web\\ndb'", String],
		[fixed, '{"parts": "web",\n"parts": ["db"]}', '"parts": ["web", "db"]', spelling => `{${spelling}}`],
	])('keeps the last, and gives a spelling that works: %j %j', async ([keys, input, spelling, asFile], {here}) => {
		const {parts, stderr} = await run(here, keys, ['--answers', '-'], input);
		expect(parts).toEqual(['db']);
		expect(stderr).toContain('stdin:2: parts is named 2 times');
		expect(stderr).toContain(`write ${spelling}\n`);
		expect(await run(here, keys, ['--answers', '-'], asFile(spelling))).toEqual({parts: ['web', 'db'], stderr: ''});
	});

	test('warns for --set', async ({here}) => {
		expect(await run(here, fixed, ['--set', 'parts=web', '--set', 'parts=db'])).toEqual({
			parts: ['db'],
			stderr: expect.stringContaining("write --set parts='web | db'"),
		});
	});

	test.for([
		[['--answers', '-', '--set', 'parts=db'], ['db']],
		[
			['--parts', 'web', '--parts', 'db'],
			['web', 'db'],
		],
	])('says nothing for %j', async ([words, parts], {here}) => {
		expect(await run(here, fixed, words, 'parts=mail\n')).toEqual({parts, stderr: ''});
	});
});

test.for([
	['--set', 'source=/srv/www/'],
	['--answers', 'a.env'],
	['--source', '/srv/www/'],
])('a folder from %s keeps its last slash', async (words, {here}) => {
	const menu = wizard(
		item({name: 'source', type: 'directory', flag: 'source'}),
		item({command: 'echo "$RM_source" > log'}),
	);
	here.writeAll({'m.conf': menu, 'a.env': 'source=/srv/www/\n'});
	await here.run(['m.conf', '--unattended', ...words]);
	expect(here.read('log')).toBe('/srv/www/\n');
});
