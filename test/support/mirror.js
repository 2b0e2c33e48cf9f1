import {execFileSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import {chmodSync} from 'node:fs';
import {createServer} from 'node:http';
import {test as base} from './workspace.js';

export function writeProgram(here, name, code) {
	here.write(name, `#!/bin/sh\n${code}\n`);
	chmodSync(here.path(name), 0o755);
}

export const pretend = (here, system, processor) =>
	writeProgram(
		here,
		'host/uname',
		`case $1 in -s) echo ${system};; -m) echo ${processor};; *) echo ${system} ${processor};; esac`,
	);

/** Starts a server on loopback, and gives its host and port. */
export async function listen(server) {
	await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
	return `127.0.0.1:${server.address().port}`;
}

/**
 * A mirror on loopback, laid out like Node's own. Each of its releases starts the Node that runs the tests.
 * Each function in `faults` answers one request in the mirror's place.
 */
export const test = base.extend({
	mirror: async ({here}, use) => {
		const files = new Map([['/index.tab', 'version\tdate\nv24.0.0\t-\nv22.10.0\t-\nv22.9.0\t-\n']]);
		function release(version, code) {
			const sums = ['linux-x64', 'darwin-arm64'].map(platform => {
				const stem = `node-${version}-${platform}`;
				writeProgram(here, `release/${stem}/bin/node`, code);
				const archive = execFileSync('tar', ['-czf', '-', '-C', here.path('release'), stem]);
				files.set(`/${version}/${stem}.tar.gz`, archive);
				return `${createHash('sha256').update(archive).digest('hex')}  ${stem}.tar.gz\n`;
			});
			files.set(`/${version}/SHASUMS256.txt`, sums.join(''));
		}
		release('v22.10.0', `exec '${process.execPath}' "$@"`);
		const [asked, faults] = [[], []];
		function serve({url}, response) {
			asked.push(url);
			if (faults.length > 0) faults.shift()(response);
			else response.writeHead(files.has(url) ? 200 : 404).end(files.get(url));
		}
		const server = createServer(serve);
		here.env.NODEJS_ORG_MIRROR = `http://${await listen(server)}/`;
		pretend(here, 'Linux', 'x86_64');
		await use({files, asked, faults, release, serve});
		server.close();
	},
});
