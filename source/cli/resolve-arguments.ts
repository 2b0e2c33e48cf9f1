import {statSync} from 'node:fs';
import {reservedFlags, reservedLetters} from '../menufile/flags.js';
import {Failure} from '../text/failure.js';
import {type Arguments, parseArguments} from './arguments.js';
import {ownFlags, type Scanned, scan} from './getopt.js';
import {itemFlagsOf} from './item-flags.js';
import {type Loaded, loadMenufile, type MenuRequest} from './load.js';
import {isMenufile} from './operands.js';

/** A command line, with its menu if that had to be read first. */
export type ResolvedArguments = {readonly given: Arguments; readonly loaded?: Loaded};

const isSettled = (spelling: string): boolean =>
	spelling.startsWith('--') ? reservedFlags.has(spelling.slice(2)) : reservedLetters.has(spelling.slice(1));
const settledFlags = new Map([...ownFlags].filter(([spelling]) => isSettled(spelling)));

const isPlainFile = (word: string): boolean =>
	word !== '-' &&
	!word.startsWith('/dev/') &&
	isMenufile(word) &&
	statSync(word, {throwIfNoEntry: false})?.isFile() === true;

/** The menufiles that may be meant, while it is unknown which flags take a value. Undefined is the nearest one. */
function guessesOf({options, operands, rest = []}: Scanned): MenuRequest[] {
	const last = (...spellings: string[]) => options.findLast(({spelling}) => spellings.includes(spelling));
	const named =
		last('-f', '--file')?.value ?? operands.find(({text, mayBeValue}) => !mayBeValue && isMenufile(text))?.text;
	// A question such as "-" must not make inkmenu read the script's stdin.
	const isReadable = (word: string): boolean => (last('--ask') ? isPlainFile(word) : isMenufile(word));
	const possible = [...operands.map(({text}) => text), ...rest].filter(isReadable);
	const common = {
		encoding: last('--encoding')?.value,
		tool: last('--check') && ('check' as const),
	};
	return (named === undefined ? [...possible, undefined] : [named]).map(file => ({
		...common,
		file,
		tour: file === undefined && Boolean(last('--demo')),
	}));
}

function attempt<Result>(work: () => Result | Promise<Result>): Promise<Result | Failure> {
	return (async () => work())().catch((error: unknown) => {
		if (error instanceof Failure) return error;
		throw error;
	});
}

/** Reads the command line. If a flag may be an item's, the menufile is read first: it knows what that flag takes. */
export async function resolveArguments(argv: readonly string[], packageRoot: string): Promise<ResolvedArguments> {
	const scanned = scan(argv, settledFlags);
	if (scanned.options.every(({spelling}) => isSettled(spelling))) return {given: parseArguments(argv)};
	const asks = scanned.options.some(({spelling}) => spelling === '--ask');
	let fault: Failure | undefined;
	for (const guess of guessesOf(scanned)) {
		const loaded = await attempt(() => loadMenufile(guess, packageRoot));
		if (!loaded || loaded instanceof Failure) continue;
		// `--ask` needs no menufile, unless an item there has that flag.
		if (asks && !loaded.menu && !/^\s*flag\W+ask\b/im.test(loaded.text)) continue;
		// A broken menufile's flags are unknown, so report its errors and not the flags.
		if (!loaded.menu && /^\s*flag\b/im.test(loaded.text)) return {given: parseArguments([]), loaded};
		const known = new Map([...ownFlags, ...(loaded.menu ? itemFlagsOf(loaded.menu) : [])]);
		const given = await attempt(() => parseArguments(argv, known));
		if (given instanceof Failure) fault ??= given;
		else if (given.file === guess.file) return {given, loaded};
	}
	if (fault) throw fault;
	return {given: parseArguments(argv)};
}
