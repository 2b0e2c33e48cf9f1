// Pins an official release of Node. A mirror has `index.tab`, and `vX.Y.Z/SHASUMS256.txt` beside that version's files.
import {causeOf, Failure} from '../text/failure.js';
import {download} from './download.js';
import {proxyFor} from './proxy.js';

export const officialMirror = 'https://nodejs.org/dist';

/** A version such as `v22.1.0`, and for each platform a word such as `linux-x64=CHECKSUM`. */
export type Release = {readonly version: string; readonly pins: readonly string[]};

/** A file of the mirror, or undefined if it has none of that name. */
async function read(mirror: URL, name: string): Promise<string | undefined> {
	const url = new URL(mirror);
	url.pathname = `${mirror.pathname.replace(/\/+$/, '')}/${name}`;
	try {
		return await download(url);
	} catch (error) {
		if (error instanceof Failure) throw error;
		// Node tries each address of a host, and the error that gathers their faults has no message.
		const fault = error instanceof AggregateError ? error.errors[0] : (error instanceof Error && error.cause) || error;
		const proxy = proxyFor(url, process.env);
		const what = `${addressOf(url)}${proxy ? ` through the proxy ${proxy.host}` : ''}`;
		throw new Failure(`cannot download ${what}: ${causeOf(fault)}. NODEJS_ORG_MIRROR names another source.`);
	}
}

const addressOf = ({origin, pathname}: URL): string => origin + pathname.replace(/\/+$/, '');

/** The newest version that starts with these numbers. Not every mirror has every list. */
async function newest(mirror: URL, wanted: string): Promise<string | undefined> {
	for (const list of ['index.tab', 'index.json', `latest-v${Number.parseInt(wanted, 10)}.x/SHASUMS256.txt`]) {
		const versions = (await read(mirror, list))?.match(/\bv\d+\.\d+\.\d+/g);
		if (!versions) continue;
		const fitting = versions.filter(version => version.startsWith(`v${wanted}.`));
		return fitting.sort((a, b) => a.localeCompare(b, 'en', {numeric: true})).at(-1);
	}
	return undefined;
}

/** `wanted` is one, two or three numbers, as in `22` or `22.1.0`. */
export async function pinRelease(wanted: string): Promise<Release> {
	const source = process.env.NODEJS_ORG_MIRROR || officialMirror;
	if (!/^https?:/.test(source) || !URL.canParse(source))
		throw new Failure('NODEJS_ORG_MIRROR must be an address that starts with https:// or http://.');
	const mirror = new URL(source);
	const version = wanted.split('.').length === 3 ? `v${wanted}` : await newest(mirror, wanted);
	const sums = (version && (await read(mirror, `${version}/SHASUMS256.txt`))) ?? '';
	const pins = [...sums.matchAll(/^([\da-f]{64}) [ *]node-(v[\d.]+)-((?:linux|darwin)-\w+)\.tar\.gz$/gm)]
		.filter(([, , itsVersion]) => itsVersion === version)
		.map(([, sum, , platform]) => `${platform}=${sum}`);
	if (!version || pins.length === 0)
		throw new Failure(`${addressOf(mirror)} has no release of Node ${wanted} for Linux or macOS.`);
	return {version, pins: pins.sort()};
}
