import {execFileSync} from 'node:child_process';
import {chownSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, it} from 'vitest';
import {parseAnswers} from '../../source/answers/read.js';
import {decodeFile} from '../../source/text/decode.js';
import {item, root, test} from '../support/workspace.js';

const names = new Set(['user', 'pw']);
const read = text =>
	Object.fromEntries(parseAnswers(text, 'a.env', {names}).map(({name, value}) => [name.replace('RM_', ''), value]));
const menu = item({name: 'user', type: 'var', default: 'bob'});

describe('a value is kept whole, or refused', () => {
	test.for([
		['user=C:\\Users\\maria', {user: 'C:\\Users\\maria'}],
		['user=D:\\data\\\npw=Hunter2', {user: 'D:\\data\\', pw: 'Hunter2'}],
		["user='bob' pw='Hunter2'", {user: 'bob', pw: 'Hunter2'}],
		['export user=bob pw=Hunter2', {user: 'bob', pw: 'Hunter2'}],
		['user=https://example.org/?pw=1', {user: 'https://example.org/?pw=1'}],
		['declare -x RM_user="a \\"b\\""', {user: 'a "b"'}],
		['user=(none)', {user: '(none)'}],
		['[answers]\nuser = bob', {user: 'bob'}],
		['{"user": null, "pw": 1.10}', {pw: '1.10'}],
	])('%j', ([text, expected]) => expect(read(text)).toEqual(expected));

	test.for([
		['pw={"Hunter2": "b"}', 'put it in quotes'],
		["pw=O'Hunter2 and D'Arcy", 'put it in quotes'],
		['user=bob pw=Hunter2', 'two answers'],
		["RM_user='bob'RM_pw='Hunter2'", 'two answers'],
		['user=bobpw=Hunter2', 'two answers'],
		['pw=“Hunter2 too”', 'curly quotes'],
		['pw=(Hunter2 too)', 'array'],
		['pw: Hunter2', 'YAML'],
		['user=bob\n[more]\npw=Hunter2', 'no sections'],
	])('%j is refused, and not quoted back', ([text, cause]) => {
		expect(() => read(text)).toThrow(cause);
		expect(() => read(text)).not.toThrow('Hunter2');
	});

	test('a second "=" after a name that the menu lacks stays in the value, with one warning', () => {
		const warnings = [];
		const [{value}] = parseAnswers('user=-Xmx1g a=2 b=3', 'a.env', {names, warn: text => warnings.push(text)});
		expect([value, warnings]).toEqual(['-Xmx1g a=2 b=3', [expect.stringMatching(/^a.env:1: .*one value/)]]);
		expect(() => read('user=-Xmx1g a=2 pw=Hunter2')).toThrow('two answers');
	});

	test.for([
		['user=pw=Hunter2', 'next answer'],
		['user=bob # the userpw=Hunter2', 'part of this comment'],
		["# the end.RM_pw='Hunter2'", 'part of this comment'],
		['pw=Hunter2 #x', 'starts a comment'],
		['user=C:\\$Recycle.Bin', 'backslash is dropped'],
		["# RM_pw='old'\n# pw=old\n# old_pw=1\nuser=C:\\\\dir # note", undefined],
	])('%j gets the warning %s', ([text, doubt]) => {
		const warnings = [];
		parseAnswers(text, 'a.env', {names, warn: message => warnings.push(message)});
		expect(warnings).toEqual(doubt ? [expect.stringContaining(doubt)] : []);
		expect(warnings.join()).not.toContain('Hunter2');
	});

	const hostile = ['C:\\dir\\', "O'Brien and D'Arcy", '{"a": "b"}', 'a pw=b', 'x\ny', '#1', ' é $HOME ~'];
	test.for(['printf "RM_user=%q\\n" "$RM_user"', 'set | grep ^RM_', 'export -p', 'declare -p RM_user'])(
		"what bash's %s writes",
		script => {
			for (const value of hostile) {
				const env = {PATH: process.env.PATH, RM_user: value};
				expect(read(execFileSync('bash', ['--norc', '-c', script], {env, encoding: 'utf8'}))).toEqual({user: value});
			}
		},
	);
});

describe('encodings', () => {
	test.for([
		['koi8-r', 'f0d2c9d7c5d4', 'Привет'],
		['cp1251', 'cff0e8e2e5f2', 'Привет'],
		['gbk', 'b1b1bea9', '北京'],
		['cp1250', 'a3f3649f', 'Łódź'],
		['shift_jis', '93fa967b8cea', '日本語'],
		['gbk', 'd6d0cec4b2cbb5a5', '中文菜单'],
	])('%s is doubted until it is named', ([name, hex, text]) => {
		expect(decodeFile(Buffer.from(hex, 'hex')).doubt.message).toContain('--encoding');
		expect(decodeFile(Buffer.from(hex, 'hex'), name)).toEqual({text});
	});

	it.each(['Größe ändern', 'Déjà installé à côté', '¿Año? ¡Sí!', 'Instalação'])('%s in Windows-1252 is quiet', text => {
		expect(decodeFile(Buffer.from(text, 'latin1'))).toEqual({text});
	});

	test('--encoding reaches answer files', async ({here}) => {
		here.write('m.conf', menu);
		here.write('a.env', Buffer.from('757365723dcff0e8e2e5f2', 'hex'));
		const flags = ['m.conf', '--unattended', '--print=env', '--answers=a.env'];
		expect((await here.run(flags)).stderr).toContain('a.env:1: warning');
		expect(await here.run([...flags, '--encoding=cp1251'])).toMatchObject({stdout: "RM_user='Привет'\n", stderr: ''});
	});
});

describe.concurrent('--save', () => {
	const save = (here, rest) => {
		here.write('m.conf', menu);
		return here.exec(['sh', '-c', `inkmenu m.conf --unattended --save ${rest}`]);
	};

	test('adds to a log behind /dev/stdout', async ({here}) => {
		here.write('log', 'earlier\n');
		await save(here, '/dev/stdout >> log');
		expect(here.read('log')).toMatch(/^earlier\n.*RM_user='bob'\n$/s);
	});

	test('follows a dangling link', async ({here}) => {
		symlinkSync('target', here.path('link'));
		await save(here, 'link');
		expect([lstatSync(here.path('link')).isSymbolicLink(), here.read('target')]).toEqual([
			true,
			expect.stringContaining('bob'),
		]);
	});

	test.runIf(process.getuid() === 0)("keeps a file's owner", async ({here}) => {
		here.write('a.env', '');
		chownSync(here.path('a.env'), 1234, 1235);
		await save(here, 'a.env');
		expect(statSync(here.path('a.env'))).toMatchObject({uid: 1234, gid: 1235});
		expect(here.read('a.env')).toContain('bob');
	});
});

test('--init leaves nothing when it cannot write', async ({here}) => {
	const {status} = await here.exec(['sh', '-c', "trap '' XFSZ; ulimit -f 0; inkmenu --init"]);
	expect([status, readdirSync(here.folder)]).toEqual([1, []]);
});

test('a deleted working folder is named', async ({here}) => {
	const {stderr} = await here.exec(['sh', '-c', 'mkdir gone; cd gone; rmdir ../gone; inkmenu']);
	expect(stderr).toContain('the working folder has been deleted');
});

describe.concurrent('what format version 1 wrote', () => {
	const fixture = name => join(root, 'test/fixtures/v1', name);
	test.for(['saved.env', 'saved.json'])('%s opens whole', async (file, {here}) => {
		const {stdout} = await here.run([fixture('form.conf'), '--unattended', '--print=json', '--answers', fixture(file)]);
		expect(JSON.parse(stdout)).toEqual(JSON.parse(readFileSync(fixture('saved.json'), 'utf8')));
	});

	test.for(['starter.conf', 'tasks.conf'])('%s, from --init, opens', async (file, {here}) => {
		expect(await here.run(['--check', fixture(file)])).toMatchObject({status: 0, stderr: ''});
	});
});
