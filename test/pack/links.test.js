import {chmodSync, mkdirSync, rmSync, symlinkSync} from 'node:fs';
import {dirname} from 'node:path';
import {describe, expect} from 'vitest';
import {installer, leftovers, pack} from '../support/pack.js';
import {until} from '../support/pty.js';
import {test} from '../support/workspace.js';

function link(here, links) {
	for (const [name, target] of Object.entries(links)) {
		mkdirSync(dirname(here.path(name)), {recursive: true});
		symlinkSync(target, here.path(name));
	}
}

const linksIn = ({stdout}) => stdout.match(/\S+ -> .*/g) ?? [];
const copiesIn = ({stderr}) => stderr.match(/[^"]+(?=" is a link to .* packed as a copy)/g) ?? [];

/** What the script prints on a machine that lacks the author's files. */
async function runElsewhere(here) {
	for (const name of ['src', 'outside']) rmSync(here.path(name), {recursive: true, force: true});
	const result = await here.exec(['sh', 'out.sh', '--unattended']);
	expect(result, result.stderr).toMatchObject({status: 0});
	return result.stdout;
}

describe.concurrent('--pack', () => {
	test('keeps a link to a program that needs the files beside it', async ({here}) => {
		here.writeAll({
			'src/app/lib/tool.js': "console.log(require('./word.js'));",
			'src/app/lib/word.js': "module.exports = 'tool works';",
		});
		link(here, {'src/app/bin/tool': '../lib/tool.js'});
		expect((await pack(here, 'node "$INKMENU_DIR/app/bin/tool"', ['--with', 'src/app'])).stderr).toBe('');
		expect(await runElsewhere(here)).toContain('tool works');
	});

	test('keeps chains, folders, absolute links and links to what is not there yet', async ({here}) => {
		here.write('src/app/v2/x', 'x\n');
		link(here, {
			'src/app/absolute': here.path('src/app/v2/x'),
			'src/app/chain': 'current',
			'src/app/current': '../../src/app/v2',
			'src/app/log': 'var/log',
			'src/app/self': '.',
			'src/app/through': 'chain/x',
			'src/named': 'app/v2',
		});
		const packed = await pack(here, 'cat "$INKMENU_DIR/named/x" "$INKMENU_DIR/app/self/chain/x"', [
			'--with',
			'src/app',
		]);
		expect([linksIn(packed), packed.stderr]).toEqual([
			[
				'app/absolute -> v2/x',
				'app/chain -> current',
				'app/current -> v2',
				'app/log -> var/log',
				'app/self -> .',
				'app/through -> v2/x',
				'named -> app/v2',
			],
			'',
		]);
		expect(await runElsewhere(here)).toContain('x\nx\n');
	});

	test("copies any other link's target, says so, and takes no more than is named", async ({here}) => {
		here.writeAll({'outside/one': 'one\n', 'outside/dir/two': 'two\n', 'outside/big/three': 'three\n'});
		here.write('outside/big/unwanted', '');
		link(here, {
			'src/app/a': '../../outside/one',
			'src/app/b': '../../outside/one',
			'src/app/dir': '../../outside/dir',
			'outside/dir/again': 'two',
			'src/big': '../outside/big',
		});
		const packed = await pack(here, 'cd "$INKMENU_DIR/app"; cat a b dir/again "$INKMENU_DIR/big/three"');
		expect([copiesIn(packed), linksIn(packed)]).toEqual([
			['app/a', 'app/b', 'app/dir', 'big'],
			['app/dir/again -> two'],
		]);
		expect(packed.stdout).not.toContain('unwanted');
		expect(await runElsewhere(here)).toContain('one\none\ntwo\nthree\n');
	});

	test('copies a link to an include, whose own includes still work', async ({here}) => {
		here.writeAll({'src/m.conf': 'include = conf/a.conf\n', 'src/deep/conf/a.conf': 'include = ../b.conf\n'});
		here.write('src/deep/b.conf', installer('echo ran'));
		link(here, {'src/conf': 'deep/conf'});
		expect(copiesIn(await here.run(['src/m.conf', '--pack', 'out.sh', '--with', 'src']))).toEqual(['conf']);
		expect(await runElsewhere(here)).toContain('ran');
	});

	test.for([
		['..', 'a link to a folder that holds it'],
		['../../gone', 'no such file'],
	])('refuses a link to %s', async ([target, message], {here}) => {
		here.write('m.conf', installer('true'));
		link(here, {'app/link': target});
		const result = await here.run(['m.conf', '--pack', 'out.sh', '--with', 'app']);
		expect(result).toMatchObject({status: 1, stderr: expect.stringMatching(`cannot pack app/link: .*${message}`)});
	});

	test('keeps the modes of files and folders, under any umask', async ({here}) => {
		here.writeAll({'src/app/closed/private': '', 'src/app/group': '', 'src/app/run': ''});
		const modes = {'closed/private': 0o600, closed: 0o550, group: 0o664, run: 0o710};
		for (const [name, mode] of Object.entries(modes)) chmodSync(here.path(`src/app/${name}`), mode);
		await pack(here, 'cd "$INKMENU_DIR/app"; ls -ld closed closed/private group run');
		chmodSync(here.path('src/app/closed'), 0o700);
		const {stdout} = await here.exec(['sh', '-c', 'umask 077; sh out.sh --unattended']);
		expect(stdout.match(/^[d-][rwx-]{9}/gm)).toEqual(['dr-xr-x---', '-rw-------', '-rw-rw-r--', '-rwx--x---']);
		await until(
			() => leftovers(here).length === 0,
			() => 'the folder to go',
		);
	});
});
