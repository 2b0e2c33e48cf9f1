import type {Abilities} from '../../system/abilities.js';

/** What stands before a checkbox or a radio button. All are equally wide. */
export type Marks = Readonly<Record<'ticked' | 'unticked' | 'disabled' | 'picked' | 'unpicked', string>>;

/** The marks that any font has. `dot` fills a radio button. */
export const bracketMarks = (dot: string): Marks => ({
	ticked: '[x]',
	unticked: '[ ]',
	disabled: '[-]',
	picked: `(${dot})`,
	unpicked: '( )',
});

const unicode = {
	pointer: '❯',
	more: '›',
	cut: '…',
	/** Before a row that goes on with the line above it. */
	wrapped: '↳',
	up: '↑',
	down: '↓',
	upKey: '↑',
	upDown: '↑↓',
	leftRight: '←→',
	marked: '•',
	marks: {ticked: '■', unticked: '□', disabled: '-', picked: '●', unpicked: '○'},
	/** Before a task that is running. */
	live: '●',
	tick: '✓',
	cross: '✗',
	dot: '·',
	leader: '·',
	/** Top left, top right, bottom left, bottom right. */
	corners: '╭╮╰╯',
	horizontal: '─',
	vertical: '│',
	full: '█',
	empty: '░',
	/** The default look's gauge. */
	thick: '━',
	spinner: '◐◓◑◒',
};

export type Glyphs = Readonly<typeof unicode>;

const simple = {pointer: '>', more: '>', cut: '~', wrapped: '>', live: '*', tick: '+', cross: 'x', spinner: '|/-\\'};

/** The marks and frames for each kind of terminal. */
export const glyphSets: Readonly<Record<Abilities['characters'], Glyphs>> = {
	unicode,
	console: {...unicode, ...simple, marks: bracketMarks('•'), corners: '┌┐└┘', thick: '█'},
	ascii: {
		...simple,
		up: '^',
		down: 'v',
		upKey: 'Up',
		upDown: 'Up/Down',
		leftRight: 'Left/Right',
		marked: '*',
		marks: bracketMarks('*'),
		dot: '-',
		leader: '.',
		corners: '++++',
		horizontal: '-',
		vertical: '|',
		full: '#',
		thick: '=',
		empty: '.',
	},
};
