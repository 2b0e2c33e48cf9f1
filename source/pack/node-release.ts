// Pins an official release of Node. A mirror has `index.tab`, and `vX.Y.Z/SHASUMS256.txt` beside that version's files.
import {causeOf, Failure} from '../text/failure.js';

export const officialMirror = 'https://nodejs.org/dist';

/** A version such as `v22.1.0`, and for each platform a word such as `linux-x64=CHECKSUM`. */
export type Release = {readonly version: string; readonly pins: readonly string[]};

/** A file of the mirror, or undefined if it has none of that name. */
async function read(mirror: URL, name: string): Promise<string | undefined> {
	const address = `${addressOf(mirror)}/${name}`;
	try {
		const login = Buffer.from(decodeURIComponent(`${mirror.username}:${mirror.password}`)).toString('base64');
		const headers = mirror.username ? {authorization: `Basic ${login}`} : undefined;
		const response = await fetch(address, {headers, signal: AbortSignal.timeout(60_000)});
		if (response.status === 404) return undefined;
		if (!response.ok) throw new Error(`status ${response.status}`);
		return await response.text();
	} catch (error) {
		const cause = causeOf((error instanceof Error && error.cause) || error);
		throw new Failure(`cannot download ${address}: ${cause}. NODEJS_ORG_MIRROR names another source.`);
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
