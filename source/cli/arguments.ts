import meow from 'meow';
import type {Format} from '../answers/answers.js';
import type {Preset} from '../answers/preset.js';
import type {RunSettings} from '../front-ends/run.js';
import type {PackRequest} from '../pack/pack.js';
import {encodingNamed} from '../text/decode.js';
import {Failure} from '../text/failure.js';
import {plainLine, quoted} from '../text/sanitize.js';
import {didYouMean} from '../text/suggest.js';
import type {Size} from '../text/width.js';
import {type Flag, type FlagName, flags} from './flags.js';
import {ownFlags, scan, type TypedFlag, usageError} from './getopt.js';
import {isItemFlag, presetsOfFlags} from './item-flags.js';
import {isMenufile, type Operands, readOperands} from './operands.js';

const tools = ['help', 'version', 'init', 'check', 'list', 'completion', 'pack', 'ask'] as const;

/** What the command line asks for. */
export type Arguments = RunSettings &
	Operands & {
		readonly tool?: (typeof tools)[number];
		/** The value of `--completion`. */
		readonly shell?: string;
		readonly pack?: PackRequest;
		/** The value of `--ask`. Its keys are in `args`. */
		readonly question?: string;
		readonly last: boolean;
		/** `--demo` with a menufile. `dryRun` is then set too. */
		readonly demo: boolean;
		/** `--demo` without one. */
		readonly tour: boolean;
		readonly encoding?: string;
		readonly answerFiles: readonly string[];
		readonly print?: Format;
		readonly save?: string;
		readonly yes: boolean;
		/** The flags to repeat when this run is resumed: all except those that give answers. */
		readonly lasting: readonly string[];
	};

/** Goes before every value, since meow would unquote one, or take it for a flag or for a switch's `true`. */
const valueMark = ':';
const answering = ['--set', '--answers', '--skip-answered'];
const asking = ['--ask', '--unattended', '--yes', '--plain', '--inline', '--dry-run', '--encoding', '-g', '--geometry'];
const packing = ['--pack', '--with', '--pack-node', '-f', '--file', '--encoding'];

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Refuses a flag that meow would accept silently, or would exit the process for. */
function check(
	{spelling, flag, value}: TypedFlag,
	known: ReadonlyMap<string, Flag>,
	hasName: boolean,
	program?: string,
): void {
	const fail = (message: string): never => {
		throw usageError(message, program);
	};
	// The items' flags come last, and should win a tie.
	const longNames = [...known.keys()].filter(name => name.startsWith('--')).reverse();
	const hint = hasName ? ' A task\'s own arguments go after "--".' : '';
	if (!flag) fail(`unknown flag ${quoted(spelling)}.${didYouMean(spelling, longNames)}${hint}`);
	else if (flag.value && value === undefined) fail(`${spelling} needs a value: ${spelling} ${flag.value}`);
	else if (!flag.value && value !== undefined && (!isItemFlag(flag) || flag.isNegation))
		fail(`${spelling} takes no value.`);
}

/** The table of flags in meow's terms. Any flag may be repeated. */
const meowFlags = Object.fromEntries(
	Object.entries<Flag>(flags).map(([name, {short, value}]) => [
		camelCase(name),
		{type: value ? 'string' : 'boolean', isMultiple: Boolean(value), ...(short && {shortFlag: short})} as const,
	]),
);

/** meow reads long and short names, bundled switches and repeats. A run without flags does not load it. */
function parseFlags(options: readonly TypedFlag[]): Readonly<Record<string, unknown>> {
	if (options.length === 0) return {};
	return meow({
		importMeta: import.meta,
		argv: options.map(({head, value}) => (value === undefined ? head : `${head}=${valueMark}${value}`)),
		flags: meowFlags,
		// meow names the process after the package. A program that uses the library should keep its own name.
		pkg: {name: process.title},
		autoHelp: false,
		autoVersion: false,
	}).flags;
}

const unmarked = (values: readonly string[]): string[] => values.map(value => value.slice(valueMark.length));

function matching(name: FlagName, value: string | undefined, pattern: RegExp): string | undefined {
	if (value === undefined || pattern.test(value)) return value;
	const flag: Flag = flags[name];
	throw usageError(
		`${flag.short ? `-${flag.short}, ` : ''}--${name} takes ${name === 'completion' ? 'bash, zsh or fish' : flag.value}, not ${quoted(value)}.`,
	);
}

function sizeOf(geometry: string | undefined): Size | undefined {
	const [columns, rows] = geometry?.split(/x/i).map(Number) ?? [];
	return columns && rows ? {columns, rows} : undefined;
}

function presetOf(assignment: string): Preset {
	const [name, value] = assignment.split(/=(.*)/s);
	// The text is not quoted back: it may be a password.
	if (!name || value === undefined) throw usageError('--set takes NAME=VALUE.');
	return {name, value, origin: '--set'};
}

/** Reads a command line. `known` are the flags that it may have, and `program` is what the user typed before it. */
export function parseArguments(argv: readonly string[], known = ownFlags, program?: string): Arguments {
	const {options, operands, rest = []} = scan(argv, known);
	const asks = options.some(({flag}) => flag === flags.ask);
	const hasName = !asks && operands.some(({text, mayBeValue}) => !mayBeValue && !isMenufile(text));
	for (const option of options) check(option, known, hasName, program);
	const own = options.filter(({flag}) => !isItemFlag(flag));
	const parsed = parseFlags(own);
	const valuesOf = (name: FlagName): string[] => unmarked((parsed[camelCase(name)] ?? []) as string[]);
	const has = (name: FlagName): boolean =>
		'value' in flags[name] ? valuesOf(name).length > 0 : Boolean(parsed[camelCase(name)]);
	const last = (name: FlagName, pattern = /./s): string | undefined => matching(name, valuesOf(name).at(-1), pattern);

	const [tool, otherTool] = tools.filter(has);
	const words = {flagged: valuesOf('file').slice(-1), operands: operands.map(({text}) => text), rest};
	const meant: Operands = asks
		? {args: [...words.operands, ...rest]}
		: readOperands(words, !tool && !has('auto') && !has('run') && !has('last') && !has('together'));
	if (otherTool && tool !== 'help' && tool !== 'version')
		throw usageError(`--${tool} and --${otherTool} do not go together.`);
	if (meant.file !== undefined && tool === 'init') throw usageError('--init takes no menufile.');
	// An author's program has its own menufile, and so no `--file`.
	const demo = has('demo') && (meant.file !== undefined || !known.has('--file'));
	const clash = (['dry-run', 'last'] as const).find(has);
	if (demo && clash) throw usageError(`--demo and --${clash} do not go together.`, program);
	if (
		!tool &&
		meant.file !== undefined &&
		meant.file === rest[0] &&
		!isMenufile(meant.file) &&
		(has('run') || has('last') || has('together'))
	) {
		throw new Failure(
			`cannot read ${plainLine(meant.file)}: no such menufile. To pass arguments, use: inkmenu NAME -- ARGS`,
		);
	}
	if (has('last') && (has('auto') || has('run') || has('together'))) throw usageError('--last takes no names.');
	if (has('together') && (has('auto') || has('run')))
		throw usageError(`give the names to --together or to --${has('run') ? 'run' : 'auto'}, not to both.`);
	if (meant.file === '-' && valuesOf('answers').includes('-'))
		throw usageError('stdin can hold the menufile or the answers, not both.');

	const stray = (['with', 'pack-node'] as const).find(has);
	if (stray && !tool) throw usageError(`--${stray} goes with --pack OUT.`);
	const unpackable = options.find(({spelling, flag}) => isItemFlag(flag) || !packing.includes(spelling));
	if (tool === 'pack' && unpackable)
		throw usageError(`${unpackable.spelling} is not packed. Give it to the script, when that runs.`);
	const unaskable = options.find(({spelling}) => !asking.includes(spelling));
	if (tool === 'ask' && unaskable) throw usageError(`${unaskable.spelling} does not go with --ask.`);
	if (valuesOf('ask').length > 1) throw usageError('--ask asks one question. Call inkmenu once for each.');
	if (valuesOf('with').includes('')) throw usageError('--with takes PATH, not "".');

	const output = last('pack');
	const colorScheme = last('colorscheme', /^0*\d$/);
	const exitAfterAuto = last('exit-after-auto', /^0*[01]$/);
	const encoding = last('encoding');
	last('run', /[^,]/);
	last('together', /[^,]/);
	const together = valuesOf('together').flatMap(list => list.split(',').filter(name => name !== ''));
	return {
		tool,
		...meant,
		shell: last('completion', /^(?:bash|zsh|fish)$/),
		pack: output === undefined ? undefined : {output, extras: valuesOf('with'), node: last('pack-node')},
		question: last('ask'),
		last: has('last'),
		demo,
		tour: has('demo') && !demo,
		encoding: encoding && encodingNamed(encoding),
		answerFiles: valuesOf('answers'),
		presets: [...valuesOf('set').map(presetOf), ...presetsOfFlags(options)],
		skipsAnswered: has('skip-answered'),
		lasting: [
			...operands.map(({text}) => text),
			...own.flatMap(({spelling, head, value}) => (answering.includes(spelling) ? [] : [head, value ?? []].flat())),
			...(meant.name === undefined ? rest : []),
		],
		print: last('print', /^(?:env|json)$/) as Format | undefined,
		keepsStdout: has('print'),
		save: last('save'),
		yes: has('yes'),
		names: [...valuesOf('auto').slice(-1), ...valuesOf('run')]
			.flatMap(list => list.split(','))
			.filter(name => name !== ''),
		runs: together.length > 0 ? together.map(name => ({name, args: [], isTogether: true})) : undefined,
		exitAfterAuto: exitAfterAuto === undefined ? undefined : Number(exitAfterAuto) === 1,
		unattended: has('unattended') || has('run'),
		plain: has('plain'),
		inline: has('inline') || undefined,
		dryRun: has('dry-run') || demo,
		quitLock: has('quit-lock'),
		mouse: has('mouse'),
		colorScheme: colorScheme === undefined ? undefined : Number(colorScheme),
		size: sizeOf(last('geometry', /^0*[1-9]\d{0,2}x0*[1-9]\d{0,2}$/i)),
	};
}
