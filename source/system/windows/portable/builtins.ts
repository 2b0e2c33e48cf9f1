// The commands that most menufiles need, beyond Yarn's cd, pwd, true, false, exit, sleep and unset.
import {readFileSync, readSync, type Stats, statSync} from 'node:fs';
import {resolve} from 'node:path';
import {buffer} from 'node:stream/consumers';
import type {ShellBuiltin, ShellState} from '@yarnpkg/shell';
import {causeOf} from '../../../text/failure.js';
import {whenReady} from '../../../text/files/read-file.js';

type Builtin = (words: string[], state: ShellState) => boolean | Promise<boolean>;

// Yarn spells C:\ as /C:/.
const pathIn = ({cwd}: ShellState, path: string): string =>
	resolve(cwd.replace(/^\/(?=\w:)/, '').replace(/^\/unc\//, '//'), path);

const fileTests: Readonly<Record<string, (stats: Stats) => boolean>> = {
	'-e': () => true,
	'-f': stats => stats.isFile(),
	'-d': stats => stats.isDirectory(),
	'-s': stats => stats.size > 0,
};
const comparisons: Readonly<Record<string, readonly number[]>> = {
	'-eq': [0],
	'-ne': [-1, 1],
	'-lt': [-1],
	'-le': [-1, 0],
	'-gt': [1],
	'-ge': [0, 1],
};

function test(words: string[], state: ShellState): boolean {
	const [first = '', second = '', third = ''] = words;
	if (words.length < 2) return first !== '';
	if (words.length === 3 && /^!?=$/.test(second)) return (first === third) === (second === '=');
	if (words.length === 3 && Object.hasOwn(comparisons, second) && [first, third].every(each => /^-?\d+$/.test(each))) {
		return comparisons[second]?.includes(Math.sign(Number(first) - Number(third))) === true;
	}
	if (first === '!') return !test(words.slice(1), state);
	if (words.length === 2 && /^-[nz]$/.test(first)) return (second === '') === (first === '-z');
	if (words.length > 2 || !Object.hasOwn(fileTests, first)) throw new Error('the built-in shell has no such test');
	const stats = second !== '' && statSync(pathIn(state, second), {throwIfNoEntry: false});
	return Boolean(stats && fileTests[first]?.(stats));
}

const escapes: Readonly<Record<string, string>> = {n: '\n', t: '\t', r: '\r', '\\': '\\'};
const unescaped = (text: string): string =>
	text.replace(
		/\\(?:([0-7]{1,4})|([ntr\\]))/g,
		(_, octal, letter) => escapes[letter] ?? String.fromCharCode(Number.parseInt(octal, 8)),
	);

function printf([format = '', ...values]: string[]): string {
	const count = values.length;
	const text = format.replace(/%(-?)(\d*)(.?)|[^%]+/gs, (piece, left, width, kind?: string) => {
		if (kind === undefined) return unescaped(piece);
		if (!/^[%sdb]$/.test(kind) || width.startsWith('0')) throw new Error(`the built-in shell has no ${piece}`);
		const value = kind === '%' ? kind : (values.shift() ?? '');
		return (kind === 'b' ? unescaped(value) : value)[left ? 'padEnd' : 'padStart'](Number(width));
	});
	return values.length > 0 && values.length < count ? text + printf([format, ...values]) : text;
}

/** A line of the input. No more is read, since the rest is the next command's. */
async function readLine({stdin}: ShellState): Promise<string> {
	if (stdin !== process.stdin) return /.*\n?/.exec((await buffer(stdin)).toString())?.[0] ?? '';
	// Only Node's stream converts what a console gives from its code page.
	if (process.stdin.isTTY) {
		const typed = await new Promise(resolve => stdin.once('data', resolve).once('end', resolve).resume());
		stdin.pause();
		return String(typed ?? '');
	}
	const [bytes, byte]: [number[], Buffer] = [[], Buffer.alloc(1)];
	while (bytes.at(-1) !== 0x0a && whenReady(() => readSync(0, byte)) > 0) bytes.push(byte.readUInt8());
	return Buffer.from(bytes).toString();
}

function contentOf(file: string, state: ShellState): Buffer {
	try {
		return readFileSync(pathIn(state, file));
	} catch (error) {
		throw new Error(`${file}: ${causeOf(error)}`);
	}
}

const print = (text: string | Buffer, {stdout}: ShellState): boolean => stdout.write(text) || true;

const own: Readonly<Record<string, Builtin>> = {
	test,
	'[': (words, state) => test(words.slice(0, -1), state),
	echo: (words, state) => print(words[0] === '-n' ? words.slice(1).join(' ') : `${words.join(' ')}\n`, state),
	printf: (words, state) => print(printf(words), state),
	async cat(files, state) {
		for (const file of files) print(contentOf(file, state), state);
		return files.length > 0 || print(await buffer(state.stdin), state);
	},
	export(words, {environment}) {
		for (const [name = '', value] of words.map(word => word.split(/=(.*)/s)))
			if (value !== undefined) environment[name] = value;
		return true;
	},
	async read(words, state) {
		const names = words.filter(word => word !== '-r');
		if (names.some(name => name.startsWith('-'))) throw new Error('the built-in shell has no option but -r');
		const line = await readLine(state);
		let rest = line.trim();
		for (const [index, name] of names.entries()) {
			const [word = '', more = ''] = index === names.length - 1 ? [rest] : rest.split(/\s+(.*)/s);
			state.environment[name] = word;
			rest = more;
		}
		return line.endsWith('\n');
	},
};

/** The first of a command's words that asks for more than its builtin can do. */
export function unknownOption(name: string, words: readonly string[]): string | undefined {
	const [first = ''] = words;
	if (name === 'printf') return first.match(/%[^a-z%]*./gi)?.find(form => !/^%(?:%|-?(?!0)\d*[sdb])$/.test(form));
	if (name === 'echo') return /^-n?[eE]n?$/.test(first) ? first : undefined;
	const options = words.filter((word, place) => /^-[a-z]*$/i.test(word) && !words[place - 1]?.endsWith('='));
	if (name === 'cat' || name === 'read') return options.find(word => word !== '-r');
	const known = ['-', '-n', '-z', ...Object.keys({...fileTests, ...comparisons})];
	return name === 'test' || name === '[' ? options.find(word => !known.includes(word)) : undefined;
}

export const builtins = Object.fromEntries(
	Object.entries(own).map(([name, builtin]): [string, ShellBuiltin] => [
		name,
		async (words, _, state) => {
			try {
				return (await builtin(words, state)) ? 0 : 1;
			} catch (error) {
				state.stderr.write(`${name}: ${causeOf(error)}\n`);
				return name === 'cat' ? 1 : 2;
			}
		},
	]),
);
