import {existsSync} from 'node:fs';
import {sep} from 'node:path';
import {readJsonc} from '../../../answers/read-jsonc.js';
import {causeOf} from '../../../text/failure.js';
import {fault, orWarning, readJson, readLines, readYaml, type Table, tableOf} from '../../data.js';

/** What a package's file may be called for pnpm. The other managers know only the first. */
export const manifestNames = ['package.json', 'package.json5', 'package.yaml'];

/** The first of these files that a folder has. */
export const firstIn = (folder: string, names: readonly string[]): string | undefined =>
	names.map(name => folder + sep + name).find(existsSync);

const json5Token = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|([\p{L}_$][\p{L}\d_$]*)(?=\s*:)/gu;
const requoted = (text: string): string => text.replace(/\\.|"/g, each => ({'"': '\\"', "\\'": "'"})[each] ?? each);

/** Reads the common forms of JSON5: comments, trailing commas, bare keys and single quotes. */
function readJson5(path: string): Table {
	const text = readLines(path).replace(json5Token, (all, quoted?: string, key?: string) =>
		(quoted ?? key) === undefined ? all : `"${requoted(quoted ?? key ?? '')}"`,
	);
	try {
		return tableOf(readJsonc(text));
	} catch (error) {
		throw fault(path, causeOf(error));
	}
}

export const readManifest = (path: string): Table =>
	path.endsWith('.yaml') ? readYaml(path) : path.endsWith('.json5') ? readJson5(path) : readJson(path);

/** A folder's package.json; empty if it is missing or broken. */
export function manifestIn(folder: string): Table {
	const path = firstIn(folder, ['package.json']);
	return (
		(path &&
			orWarning(
				() => {},
				() => readJson(path),
			)) ||
		{}
	);
}
