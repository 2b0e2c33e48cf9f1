import {chmodSync, cpSync, rmSync, statSync, symlinkSync} from 'node:fs';
import {describe, expect} from 'vitest';
import {installer, pack} from '../support/pack.js';
import {item, test} from '../support/workspace.js';

const listed = ({stdout}) => stdout.match(/(?<=^ {2}).*/gm);

describe.concurrent('--pack', () => {
	test('takes what the commands name, in any quoting, and nothing else', async ({here}) => {
		const named = ['a b.txt', 'c.txt', 'd e.txt', 'f.txt', 'g.tpl', 'lib/.keep', 'lib/deep/h.txt', 'nested.txt'];
		for (const name of [...named, '.env', '.x.tpl', 'other.txt']) here.write(`src/${name}`, `${name}\n`);
		const command = [
			'cat "$INKMENU_DIR/a b.txt" ${INKMENU_DIR}/c.txt "$INKMENU_DIR"/\'d e.txt\'',
			'sh -c "cat $INKMENU_DIR/f.txt" && cat "$INKMENU_DIR"/*.tpl',
			'ls "$INKMENU_DIR/lib" "$INKMENU_DIR/." "$INKMENU_DIR/" >/dev/null; echo "$(cat "$INKMENU_DIR/nested.txt")"',
		].join(';');
		expect(listed(await pack(here, command))).toEqual([...named, 'setup.conf']);
		expect(statSync(here.path('out.sh')).size).toBeLessThan(1e6);
		rmSync(here.path('src'), {recursive: true});
		const {stdout} = await here.exec(['./out.sh', '--unattended']);
		expect(stdout).toContain('a b.txt\nc.txt\nd e.txt\nf.txt\ng.tpl\nnested.txt\n');
	});

	test('keeps includes, ../, links and the executable bit working', async ({here}) => {
		here.writeAll({
			'src/m.conf': 'include = ../common/one.conf\n',
			'common/one.conf': 'include = two.conf\n',
			'elsewhere/real.conf': installer('"$INKMENU_DIR/run"'),
			'src/run': '#!/bin/sh\ncat "$INKMENU_DIR/data/x"\n',
			'src/data/x': 'the data\n',
		});
		symlinkSync('../elsewhere/real.conf', here.path('common/two.conf'));
		chmodSync(here.path('src/run'), 0o755);
		const packed = await here.run(['src/m.conf', '--pack', 'out.sh', '--with', 'src/data']);
		expect(listed(packed)).toEqual(['../common/one.conf', '../common/two.conf', 'data/x', 'm.conf', 'run']);
		for (const name of ['src', 'common', 'elsewhere']) rmSync(here.path(name), {recursive: true});
		expect((await here.exec(['sh', 'out.sh', '--unattended'])).stdout).toContain('the data\n');
	});

	test('gives the same bytes from another folder, under another name, and over its own output', async ({here}) => {
		here.write('src/a', 'a');
		await pack(here, 'true', ['--with', 'src']);
		cpSync(here.path('src'), here.path('copy'), {recursive: true});
		for (const _ of [1, 2]) await here.run(['setup.conf', '--pack', 'b.sh', '--with', '.'], {cwd: here.path('copy')});
		expect(here.read('copy/b.sh') === here.read('out.sh')).toBe(true);
	});

	test('warns of what it cannot find, and of what a script seems to need', async ({here}) => {
		here.writeAll({'src/a.sh': '. "$INKMENU_DIR/b.sh"', 'src/b.sh': ''});
		const {stderr} = await pack(here, 'sh "$INKMENU_DIR/a.sh" "$INKMENU_DIR/typo" "$INKMENU_DIR/$RM_port.sh"');
		expect(stderr).toMatch(/typo", which does not exist.*\n.*RM_port.sh".*--with.*\n.*a.sh mentions "b.sh"/);
	});

	test('warns of what a script needs in other folders too, but suggests no hidden file', async ({here}) => {
		const script = '. "$(dirname "$0")/b.sh"; . "${INKMENU_DIR}"/lib/c.sh; . "$INKMENU_DIR/.env"';
		here.writeAll({'src/bin/a.sh': script, 'src/bin/b.sh': '', 'src/bin/d.sh': '', 'src/lib/c.sh': '', 'src/.env': ''});
		const {stderr} = await pack(here, 'sh "$INKMENU_DIR/bin/a.sh"');
		expect(stderr.match(/(?<=bin\/a.sh mentions ")[^"]+/g)).toEqual(['bin/b.sh', 'lib/c.sh']);
	});

	test('warns of secrets, whether they are named or come along with a folder', async ({here}) => {
		for (const name of ['.env', '.env.example', '.git/HEAD', '.git/config', '.gitignore', 'app/.env.local'])
			here.write(`src/${name}`, 'x');
		expect((await pack(here, 'true', ['--with', 'src/.env'])).stderr).toContain('".env" is packed. Anyone');
		const {stderr} = await pack(here, 'true', ['--with', 'src']);
		expect(stderr.match(/[^"]+(?=" is packed with its folder)/g)).toEqual(['.env', '.git', 'app/.env.local']);
	});

	test('warns of secrets that a command names, a link hides, or only their text shows', async ({here}) => {
		const key = `-----BEGIN PRIVATE KEY-----\n${'A'.repeat(64)}\n`;
		here.writeAll({'src/.env': 'x', 'src/.ssh/config': 'x', 'home/id_rsa': 'x', 'src/a/tls.pem': key});
		here.writeAll({'src/a/cert.pem': key.replace('PRIVATE KEY', 'CERTIFICATE'), 'src/a/id_rsa.pub': 'x'});
		symlinkSync('../../home/id_rsa', here.path('src/a/deploy'));
		const {stderr} = await pack(here, 'echo > "$INKMENU_DIR/.env"; ls "$INKMENU_DIR/.ssh/config" "$INKMENU_DIR/a"');
		expect(stderr.match(/[^"]+(?=" is packed.*Anyone)/g)).toEqual(['.env', '.ssh', 'a/deploy', 'a/tls.pem']);
	});

	test('replaces only an empty file or a packed script', async ({here}) => {
		const own = {'menu.conf': 'item a: echo a\n', 'install.conf': 'item go: sh ./setup.sh\n'};
		const script = '#!/bin/sh\n# Packed by inkmenu? No, by hand.\n';
		here.writeAll({...own, 'setup.sh': script, 'empty.sh': ''});
		symlinkSync('setup.sh', here.path('link.sh'));
		for (const words of ['install.conf --pack setup.sh', 'install.conf --pack link.sh', '--pack install.conf'])
			expect(await here.run(words.split(' '))).toMatchObject({status: 1, stderr: expect.stringContaining('no packed')});
		expect([here.read('setup.sh'), here.read('install.conf')]).toEqual([script, own['install.conf']]);
		for (const _ of ['empty', 'packed']) {
			const result = await here.run(['install.conf', '--pack', 'empty.sh', '--with', '.']);
			expect(listed(result)).toEqual(['install.conf', 'link.sh -> setup.sh', 'menu.conf', 'setup.sh']);
		}
	});

	test.for([
		['bad.conf --pack out.sh', 1, 'bad.conf:1:'],
		['absolute.conf --pack out.sh', 1, 'absolute.conf:1: a host would look for'],
		['m.conf --pack m.conf', 1, 'would be written over it'],
		['m.conf --pack no/out.sh', 1, 'cannot write no/out.sh'],
		['m.conf --pack out.sh --with gone', 1, 'cannot pack gone'],
		['m.conf --with m.conf', 2, '--with goes with --pack'],
		['m.conf --pack out.sh --port 80', 2, '--port is not packed'],
		['m.conf --pack out.sh --pack-node 18', 2, 'too old'],
		['m.conf --pack out.sh --pack-node lts', 2, 'or a version such as 22'],
		['m.conf --pack out.sh --pack-node m.conf', 2, 'no executable'],
		['m.conf --pack out.sh --pack-node /bin/cat', 2, 'not Node'],
	])('refuses %s', async ([words, status, message], {here}) => {
		here.writeAll({
			'm.conf': installer('true'),
			'bad.conf': `nonsense = 1\n${item({label: 'a'})}`,
			'absolute.conf': `include = ${here.path('m.conf')}\n`,
		});
		expect(await here.run(words.split(' '))).toMatchObject({status, stderr: expect.stringContaining(message)});
		expect([here.has('out.sh'), here.read('m.conf')]).toEqual([false, installer('true')]);
	});
});
