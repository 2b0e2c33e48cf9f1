import {existsSync, mkdtempSync, readdirSync, rmSync} from 'node:fs';
import {basename, join} from 'node:path';
import {describe, expect} from 'vitest';
import {pretend, test, writeProgram} from '../support/mirror.js';
import {hostWith, leftovers, pack} from '../support/pack.js';
import {lacks, root} from '../support/workspace.js';

const record = 'command -v node > which';

const start = (here, env) => here.exec(['sh', 'out.sh', '--unattended'], {env});
const linuxRelease = '/v22.10.0/node-v22.10.0-linux-x64.tar.gz';

describe.concurrent('on a host with no fit Node', () => {
	test('a plain script says what to install, and packing it uses no network', async ({here, mirror}) => {
		await pack(here, record);
		const host = hostWith(here);
		expect(await start(here, host)).toMatchObject({
			status: 1,
			stderr: expect.stringMatching(/has none.*\n.*Install Node/),
		});
		writeProgram(here, 'host/node', 'echo v18.19.0');
		expect(await start(here, host)).toMatchObject({status: 1, stderr: expect.stringContaining('has v18.19.0')});
		expect([here.has('which'), leftovers(here), mirror.asked]).toEqual([false, [], []]);
	});

	test('a carried Node runs the installer and its commands', async ({here}) => {
		await pack(here, record, ['--pack-node', process.execPath]);
		expect(await start(here, hostWith(here))).toMatchObject({status: 0});
		expect([here.read('which'), leftovers(here)]).toEqual([expect.stringContaining(here.path('tmp')), []]);
	});

	test.for([
		['curl', 'Linux x86_64', 'linux-x64'],
		['wget', 'Darwin arm64', 'darwin-arm64'],
	])('%s fetches the pinned release for %s, once', async ([tool, system, platform], {here, mirror, skip}) => {
		skip(lacks(tool));
		await pack(here, record, ['--pack-node', '22']);
		mirror.asked.length = 0;
		expect([(await start(here)).status, mirror.asked]).toEqual([0, []]);
		pretend(here, ...system.split(' '));
		writeProgram(here, 'host/node', 'echo v18.19.0');
		const host = hostWith(here, tool);
		const file = `/v22.10.0/node-v22.10.0-${platform}.tar.gz`;
		expect(await start(here, host)).toMatchObject({status: 0, stderr: expect.stringContaining(file)});
		expect(await start(here, host)).toMatchObject({status: 0, stderr: expect.not.stringContaining('Fetching')});
		expect([mirror.asked, leftovers(here)]).toEqual([[file], []]);
		expect(here.read('which')).toContain(here.path('cache/inkmenu/node/'));
	});

	test.skipIf(lacks('curl')).for([
		['wrong checksum', (_, {files}) => files.set(linuxRelease, 'other bytes')],
		['cannot download', (_, {files}) => files.delete(linuxRelease)],
		['musl', here => writeProgram(here, 'host/ldd', 'echo "musl libc (x86_64)" >&2; exit 1')],
		['processor (Linux mips64)', here => pretend(here, 'Linux', 'mips64')],
		['not for FreeBSD', here => pretend(here, 'FreeBSD', 'amd64')],
		['curl or wget', here => rmSync(here.path('basics/curl'))],
	])('it says "%s", and runs and keeps nothing', async ([message, spoil], {here, mirror}) => {
		await pack(here, record, ['--pack-node', '22.10.0']);
		const host = hostWith(here, 'curl');
		spoil(here, mirror);
		expect(await start(here, host)).toMatchObject({status: 1, stderr: expect.stringContaining(message)});
		expect([here.has('which'), here.has('cache/inkmenu/node'), leftovers(here)]).toEqual([false, false, []]);
	});

	test('packing refuses a version that the mirror lacks', async ({here, mirror}) => {
		await pack(here, record);
		const result = await here.run(['src/setup.conf', '--pack', 'other.sh', '--pack-node', '23']);
		expect(result).toMatchObject({status: 1, stderr: expect.stringContaining('no release of Node 23')});
		expect([here.has('other.sh'), mirror.asked]).toEqual([false, ['/index.tab']]);
	});

	// .ci/run makes this root with debootstrap.
	const {BARE_DEBIAN: debian} = process.env;
	test.skipIf(!debian)('the example installs in a bare Debian', async ({here}) => {
		const example = join(root, 'menus/installer');
		const words = [
			'install.conf',
			'--pack',
			here.path('out.sh'),
			'--with',
			'lantern.mjs',
			'--pack-node',
			process.execPath,
		];
		expect(await here.run(words, {cwd: example})).toMatchObject({status: 0, stderr: ''});
		const home = mkdtempSync(join(debian, 'home/user-'));
		const inside = `chroot '${debian}' env -i PATH=/usr/bin HOME=/home/${basename(home)} sh`;
		const script = `! ${inside} -c 'command -v node' && ${inside} -s -- --unattended --yes --set password=secret1 <out.sh`;
		const result = await here.exec(['sh', '-c', script]);
		expect(result).toMatchObject({status: 0, stdout: expect.stringContaining('Lantern is ready')});
		expect([existsSync(join(home, 'lantern/lantern.mjs')), readdirSync(join(debian, 'tmp'))]).toEqual([true, []]);
	});
});
