import meow from 'meow';
import type {Format} from '../answers/answers.js';
import type {Preset} from '../answers/preset.js';
import type {RunSettings} from '../run.js';
import type {Size} from '../terminal/tty.js';
import {encodingNamed} from '../text/decode.js';
import {quoted} from '../text/sanitize.js';
import {type Flag, type FlagName, flags} from './flags.js';
import {spellOut, usageError, valueMark} from './getopt.js';

const tools = ['help', 'version', 'init', 'check', 'list'] as const;

/** What the command line asks for. */
export type Arguments = RunSettings & {
	readonly tool?: (typeof tools)[number];
	readonly file?: string;
	readonly demo: boolean;
	readonly encoding?: string;
	readonly answerFiles: readonly string[];
	readonly print?: Format;
	readonly save?: string;
	readonly yes: boolean;
};

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The values of each flag, in order, and the positional arguments. */
function readFlags(argv: readonly string[]): {valuesOf: (name: FlagName) => string[]; files: string[]} {
	const spelled = spellOut(argv);
	// Only the flags that are used: meow's time grows with each one declared.
	const used = Object.entries<Flag>(flags).filter(([name]) => spelled.some(word => word.startsWith(`--${name}=`)));
	const parsed = meow({
		importMeta: import.meta,
		pkg: {name: 'inkmenu'},
		argv: spelled,
		flags: Object.fromEntries(used.map(([name]) => [camelCase(name), {type: 'string', isMultiple: true} as const])),
		autoHelp: false,
		autoVersion: false,
		description: false,
		help: false,
	});
	const unmarked = (values: unknown): string[] =>
		((values ?? []) as string[]).map(value => value.slice(valueMark.length));
	return {valuesOf: name => unmarked(parsed.flags[camelCase(name)]), files: unmarked(parsed.input)};
}

function matching(name: FlagName, value: string | undefined, pattern: RegExp): string | undefined {
	if (value === undefined || pattern.test(value)) return value;
	const flag: Flag = flags[name];
	throw usageError(`${flag.short ? `-${flag.short}, ` : ''}--${name} takes ${flag.value}, not ${quoted(value)}.`);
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

export function parseArguments(argv: readonly string[]): Arguments {
	const {valuesOf, files} = readFlags(argv);
	const has = (name: FlagName): boolean => valuesOf(name).length > 0;
	const last = (name: FlagName, pattern = /./s): string | undefined => matching(name, valuesOf(name).at(-1), pattern);

	const sources = [...valuesOf('file').slice(-1), ...files];
	if (sources.length > 1) throw usageError('only one menufile can be given.');
	const [tool, otherTool] = tools.filter(has);
	if (otherTool && tool !== 'help' && tool !== 'version')
		throw usageError(`--${tool} and --${otherTool} do not go together.`);
	if (sources.length > 0 && (has('demo') || tool === 'init'))
		throw usageError(`--${tool ?? 'demo'} takes no menufile.`);
	if (sources[0] === '-' && valuesOf('answers').includes('-'))
		throw usageError('stdin can hold the menufile or the answers, not both.');

	const colorScheme = last('colorscheme', /^0*\d$/);
	const exitAfterAuto = last('exit-after-auto', /^0*[01]$/);
	const encoding = last('encoding');
	last('run', /[^,]/);
	return {
		tool,
		file: sources[0],
		demo: has('demo'),
		encoding: encoding && encodingNamed(encoding),
		answerFiles: valuesOf('answers'),
		presets: valuesOf('set').map(presetOf),
		print: last('print', /^(?:env|json)$/) as Format | undefined,
		keepsStdout: has('print'),
		save: last('save'),
		yes: has('yes'),
		names: [...valuesOf('auto').slice(-1), ...valuesOf('run')]
			.flatMap(list => list.split(','))
			.filter(name => name !== ''),
		exitAfterAuto: exitAfterAuto === undefined ? undefined : Number(exitAfterAuto) === 1,
		unattended: has('unattended') || has('run'),
		plain: has('plain'),
		dryRun: has('dry-run'),
		quitLock: has('quit-lock'),
		mouse: has('mouse'),
		colorScheme: colorScheme === undefined ? undefined : Number(colorScheme),
		size: sizeOf(last('geometry', /^0*[1-9]\d{0,2}x0*[1-9]\d{0,2}$/i)),
	};
}
