import {readFileSync, statSync} from 'node:fs';
import {resolve} from 'node:path';
import {versionOf} from '../system/packed.js';
import {causeOf, exitStatus, Failure} from '../text/failure.js';
import {compress} from './archive.js';
import {officialMirror, pinRelease} from './node-release.js';

/** How the script gets Node on a host that lacks it: the shell text, its variables, and a summary for the author. */
export type NodeSupply = {
	readonly script: 'no-node' | 'carried-node' | 'fetched-node';
	readonly variables?: Readonly<Record<string, string>>;
	readonly carried?: Buffer;
	readonly summary: string;
};

/** The first bytes of an ELF, a Mach-O and a universal Mach-O executable. */
const magicNumbers = ['7f454c46', 'cffaedfe', 'cafebabe'];

/** A whole Node is over 60 MB. Distributions split theirs into a small program and libraries. */
const wholeSize = 20 * 2 ** 20;

const refusal = (given: string, why: string): Failure => new Failure(`--pack-node ${given}: ${why}`, exitStatus.usage);

function checkAge(given: string, version: string): void {
	if (Number.parseInt(version, 10) < 20) throw refusal(given, `Node ${version} is too old. inkmenu needs 20 or later.`);
}

/** Tells the author what this version of Node needs on a host. */
const needsOf = (version = ''): string =>
	Number.parseInt(version, 10) >= 25 ? ' On Linux, that Node needs the package libatomic1.' : '';

function readExecutable(path: string): Buffer {
	try {
		if (!statSync(path).isFile()) throw new Error('it is not a file');
		return readFileSync(path);
	} catch (error) {
		throw refusal(path, `${causeOf(error)}. Give the path of a Node executable, or a version such as 22.`);
	}
}

function carry(path: string, warn: (message: string) => void): NodeSupply {
	const bytes = readExecutable(path);
	if (!magicNumbers.includes(bytes.toString('hex', 0, 4)))
		throw refusal(path, 'this is no executable for Linux or macOS. "node -p process.execPath" prints the path of one.');
	// A binary for another system cannot be run here, so it is recognised by the strings in it.
	const version = /^v(\d+\.\d+\.\d+)/.exec(versionOf(resolve(path)))?.[1];
	if (version) checkAge(path, version);
	else if (!bytes.includes('NODE_OPTIONS')) throw refusal(path, 'this program is not Node.');
	if (bytes.length < wholeSize)
		warn(`${path} needs libraries that a host may lack. An official Node has them built in.`);
	const summary = `A host without Node 20 or later uses the one in the script${version ? `, v${version}` : ''}.${needsOf(version)}`;
	return {script: 'carried-node', carried: compress(bytes), summary};
}

/** Reads the value of `--pack-node`. Only a version uses the network. */
export async function nodeSupply(given: string | undefined, warn: (message: string) => void): Promise<NodeSupply> {
	if (given === undefined)
		return {script: 'no-node', summary: 'A host needs Node 20 or later. With --pack-node, the script brings its own.'};
	const wanted = /^v?(\d+(?:\.\d+){0,2})$/.exec(given)?.[1];
	if (wanted === undefined) return carry(given, warn);
	checkAge(given, wanted);
	const {version, pins} = await pinRelease(wanted);
	const platforms = pins.map(pin => pin.split('=')[0]).join(', ');
	return {
		script: 'fetched-node',
		variables: {release: version, mirror: officialMirror, pins: pins.join('\n')},
		summary: `A host without Node 20 or later fetches ${version}: ${platforms}.${needsOf(wanted)}`,
	};
}
