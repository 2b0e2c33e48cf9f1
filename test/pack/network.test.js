import {createServer} from 'node:http';
import {createServer as createSecureServer} from 'node:https';
import {connect} from 'node:net';
import {describe, expect} from 'vitest';
import {proxyFor} from '../../source/pack/proxy.js';
import {test as base, listen, writeProgram} from '../support/mirror.js';
import {hostWith, leftovers, pack} from '../support/pack.js';
import {lacks} from '../support/workspace.js';

/** Nothing listens here, so only a proxy can answer for it. */
const closed = '127.0.0.1:1';

/** A proxy that answers from the mirror, and opens a tunnel only to its `tunnelPort` on loopback. */
const test = base.extend({
	proxy: async ({mirror}, use) => {
		const proxy = {logins: []};
		const note = ({headers}) => proxy.logins.push(atob(headers['proxy-authorization']?.slice(6) ?? ''));
		const server = createServer((request, response) => {
			note(request);
			mirror.serve({url: new URL(request.url).pathname}, response);
		});
		server.on('connect', (request, client) => {
			note(request);
			if (!proxy.tunnelPort) return client.end('HTTP/1.1 407 Who are you\r\n\r\n');
			const far = connect(proxy.tunnelPort, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
			for (const end of [far, client]) end.on('error', () => {});
			client.pipe(far).pipe(client);
		});
		proxy.host = await listen(server);
		await use(proxy);
		server.close();
	},
});

const packFor = (here, version = '22') => pack(here, 'echo ran', ['--pack-node', version]);
const start = (here, env, shell = 'sh') => here.exec([shell, 'out.sh', '--unattended'], {env});
const ran = {status: 0, stdout: expect.stringContaining('ran')};
const repack = here => here.run(['src/setup.conf', '--pack', 'other.sh', '--pack-node', '22']);

describe.concurrent.for(['curl', 'wget'])('fetching Node, at packing and with %s', tool => {
	const check = test.skipIf(lacks(tool));

	check.for(['http_proxy', 'HTTP_PROXY', 'ALL_PROXY'])('goes through %s', async (variable, {here, proxy}) => {
		Object.assign(here.env, {NODEJS_ORG_MIRROR: `http://${closed}`, [variable]: `http://me:a%40b@${proxy.host}`});
		await packFor(here);
		expect(await start(here, hostWith(here, tool))).toMatchObject(ran);
		expect(proxy.logins).toEqual(['me:a@b', 'me:a@b', 'me:a@b']);
	});

	check('goes around the proxy for a host in NO_PROXY', async ({here, proxy}) => {
		Object.assign(here.env, {http_proxy: `http://${proxy.host}`, NO_PROXY: 'localhost,127.0.0.1'});
		await packFor(here);
		expect(await start(here, hostWith(here, tool))).toMatchObject(ran);
		expect(proxy.logins).toEqual([]);
	});

	check('tries again after a busy server and half a file', async ({here, mirror}) => {
		const faults = [
			response => response.writeHead(503).end(),
			response => response.writeHead(200, {'content-length': 99}).write('v22.9.0', () => response.destroy()),
		];
		mirror.faults.push(...faults);
		expect((await packFor(here)).stdout).toContain('v22.10.0');
		mirror.faults.push(...faults);
		expect(await start(here, hostWith(here, tool))).toMatchObject(ran);
		expect(mirror.faults).toEqual([]);
	});
});

describe.concurrent('fetching Node', () => {
	test.skipIf(lacks('openssl') || lacks('curl'))('tunnels to an https mirror', async ({here, mirror, proxy}) => {
		const request = 'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=localhost';
		await here.exec(['openssl', ...request.split(' '), '-addext', 'subjectAltName=DNS:localhost']);
		const secure = createSecureServer({key: here.read('key'), cert: here.read('cert')}, mirror.serve);
		await listen(secure);
		proxy.tunnelPort = secure.address().port;
		Object.assign(here.env, {NODEJS_ORG_MIRROR: 'https://localhost:1', HTTPS_PROXY: `me:pw@${proxy.host}`});
		Object.assign(here.env, {NODE_EXTRA_CA_CERTS: here.path('cert'), CURL_CA_BUNDLE: here.path('cert')});
		await packFor(here);
		expect(await start(here, hostWith(here, 'curl'))).toMatchObject(ran);
		expect(proxy.logins).toEqual(['me:pw', 'me:pw', 'me:pw']);

		here.env.NODEJS_ORG_MIRROR = `https://${closed}`;
		expect((await repack(here)).stderr).toContain("does not match certificate's altnames");
		secure.close();
	});

	test("tells a proxy's refusal at once, and not its password", async ({here, proxy}) => {
		await pack(here, 'true');
		Object.assign(here.env, {NODEJS_ORG_MIRROR: `https://${closed}`, https_proxy: `http://me:hunter2@${proxy.host}`});
		const {status, stderr} = await repack(here);
		expect([status, proxy.logins.length]).toEqual([1, 1]);
		expect(stderr).toContain(`through the proxy ${proxy.host}: status 407`);
		expect(stderr).not.toContain('hunter2');
	});

	test('follows a redirect', async ({here, mirror}) => {
		mirror.files.set('/moved', mirror.files.get('/index.tab'));
		mirror.faults.push(response => response.writeHead(302, {location: '/moved'}).end());
		await packFor(here);
		expect(mirror.asked).toEqual(['/index.tab', '/moved', '/v22.10.0/SHASUMS256.txt']);
	});

	test.skipIf(lacks('zsh') || lacks('curl'))('works under zsh', async ({here, mirror}) => {
		await packFor(here);
		expect(await start(here, hostWith(here, 'curl', 'zsh'), 'zsh')).toMatchObject(ran);
		expect([mirror.asked.length, leftovers(here)]).toEqual([3, []]);
	});

	test.skipIf(lacks('busybox'))("works with BusyBox's wget", async ({here, mirror}) => {
		await packFor(here);
		writeProgram(here, 'host/wget', 'exec busybox wget "$@"');
		expect(await start(here, hostWith(here, 'busybox'))).toMatchObject(ran);
		expect(mirror.asked).toHaveLength(3);
	});

	test.skipIf(lacks('curl'))('names the package that Node 25 needs', async ({here, mirror}) => {
		mirror.release('v25.1.0', 'echo "node: error while loading shared libraries: libatomic.so.1" >&2; exit 127');
		expect((await packFor(here)).stdout).not.toContain('libatomic1');
		expect((await packFor(here, '25.1.0')).stdout).toContain('libatomic1');
		const result = await start(here, hostWith(here, 'curl'));
		expect(result).toMatchObject({status: 1, stderr: expect.stringContaining('Install the package libatomic1')});
	});
});

test.for([
	[{https_proxy: 'a:1', HTTPS_PROXY: 'b:1', all_proxy: 'c:1'}, 'a:1'],
	[{https_proxy: '', ALL_PROXY: 'c:1'}, 'c:1'],
	[{http_proxy: 'a:1'}, undefined],
	...['*', 'x, .example.test', '*.example.test', 'DL.example.test:443'].map(list => [
		{all_proxy: 'a:1', no_proxy: list},
	]),
	...['ample.test', 'example.test:80'].map(list => [{all_proxy: 'a:1', no_proxy: list}, 'a:1']),
])('the proxy for an https address with %j', ([environment, host]) => {
	expect(proxyFor(new URL('https://dl.example.test/'), environment)?.host).toBe(host);
});

test('a SOCKS proxy is refused, and not passed by', () => {
	expect(() => proxyFor(new URL('https://example.test'), {ALL_PROXY: 'socks5://a:1'})).toThrow(
		'ALL_PROXY names no HTTP',
	);
});
