export type Flag = {readonly short?: string; readonly value?: string; readonly help: string};

/** The one table of flags. The parser, `--help` and the manual's test all read it. */
export const flags = {
	file: {short: 'f', value: 'FILE', help: '- is stdin'},
	colorscheme: {short: 'c', value: '0..9', help: 'colour scheme'},
	'quit-lock': {short: 'q', help: 'only QUIT leaves'},
	geometry: {short: 'g', value: 'WxH', help: 'fixed size'},
	auto: {short: 'a', value: 'NAMES', help: 'run these first'},
	'exit-after-auto': {short: 'e', value: '0|1', help: 'then quit'},
	inline: {help: 'below the prompt'},
	plain: {help: 'line by line'},
	mouse: {help: 'click and wheel'},
	help: {short: 'h', help: 'this text'},
	version: {short: 'V', help: 'the version'},
	completion: {value: 'SHELL', help: 'for Tab'},
	pack: {value: 'OUT', help: 'ship as a script'},
	with: {value: 'PATH', help: 'pack this too'},
	'pack-node': {value: '22|FILE', help: 'bring Node along'},
	set: {value: 'NAME=VALUE', help: 'preset an answer'},
	answers: {value: 'FILE', help: 'preset from a file'},
	'skip-answered': {help: 'ask only the rest'},
	print: {value: 'env|json', help: 'print the answers'},
	save: {value: 'FILE', help: 'save the answers'},
	unattended: {help: 'ask nothing'},
	yes: {help: 'confirm everything'},
	run: {value: 'NAMES', help: 'run unattended'},
	together: {value: 'NAMES', help: 'run side by side'},
	last: {help: 'last task again'},
	'dry-run': {help: 'show, do not run'},
	encoding: {value: 'NAME', help: 'of a legacy file'},
	ask: {value: 'QUESTION', help: 'ask one question'},
	init: {help: 'write a menu.conf'},
	check: {help: 'find mistakes'},
	list: {help: 'list item names'},
	demo: {help: 'pretend, or a tour'},
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof flags;

const uses = `Usage: inkmenu [FILE] [NAME [ARGS]] [flags]       A menu from a plain text file.
  inkmenu [FILE]                 a menufile, the nearest menu.conf, or the tasks
  inkmenu test -- --watch        run one task or item
  inkmenu --ask Port default=80  ask one question, and print the answer
  inkmenu setup.conf --unattended --yes --answers saved.env
`;

/** Fits 80x24: the flags stand in two columns. */
export function helpText(manual: string): string {
	// `--ask` has its line among the uses.
	const entries = Object.entries<Flag>(flags).filter(([name]) => name !== 'ask');
	const split = entries.findIndex(([name]) => name === 'set');
	const spelled = ([name, {short, value}]: [string, Flag]): string =>
		`${short ? `-${short} ` : ''}--${name}${value ? ` ${value}` : ''}`;
	const left = entries
		.slice(0, split)
		.map(entry => `${(entry[1].short ? '' : '   ').concat(spelled(entry)).padEnd(25)}${entry[1].help}`);
	const right = entries.slice(split).map(entry => `${spelled(entry).padEnd(17)}${entry[1].help}`);
	const rows = Array.from({length: Math.max(left.length, right.length)}, (_, row) =>
		` ${(left[row] ?? '').padEnd(43)}${right[row] ?? ''}`.trimEnd(),
	);
	return `${uses}\n${rows.join('\n')}\nThe manual: ${manual}\n`;
}
