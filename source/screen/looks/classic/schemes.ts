import {basicColors} from '../../../text/colors.js';
import type {Backdrop} from '../../output/painter.js';
import {penWith} from '../../output/pen.js';
import type {ColorScheme} from '../color-schemes.js';
import type {Style} from '../style.js';

// `foreground/background`, where `+` is bold. Scheme 5 has two foregrounds that replimenu made unreadable.
// biome-ignore format: a table
const table = [
	// bar            text             item      highlight        box             field
	['red/white',    'white/blue',    '+white', '+white/red',    'black/yellow', 'black/white'],
	['+white/red',   'black/white',   'blue',   'blue/yellow',   'black/cyan',   'black/white'],
	['black/red',    'black/yellow',  '+white', '+yellow/black', 'black/green',  'black/white'],
	['+white/green', 'red/white',     'black',  'white/black',   '+white/blue',  'black/white'],
	['black/cyan',   '+white/green',  'black',  'green/black',   '+white/cyan',  'black/white'],
	['black/white',  '+white/cyan',   'black',  'red/white',     'black/white',  '+white/black'],
	['black/white',  'white/blue',    'white',  'red/white',     'black/white',  'white/black'],
	['black/white',  'green/black',   '+green', 'black/green',   'black/white',  'white/black'],
	['black/white',  'white/blue',    '+white', 'black/white',   'black/yellow', 'black/white'],
] as const;

// The backgrounds make a box hide the menu behind it. The painter drops them.
const colorless = ['inverse', '/black', '', '+', '/black', ''] as const;

function styleOf(spelling: string): Style {
	if (spelling === 'inverse') return {inverse: true};
	const [color, backgroundColor] = spelling.replace('+', '').split('/');
	return {color: color || undefined, backgroundColor, bold: spelling.startsWith('+')};
}

/** The colours of a menu, of a box over it, and of the cells that neither draws. */
export type ClassicSchemes = {readonly menu: ColorScheme; readonly box: ColorScheme; readonly backdrop: Backdrop};

/** One of replimenu's schemes, from 1 to 9; undefined for any other number. */
export function classicSchemes(number: number, hasColor: boolean): ClassicSchemes | undefined {
	const row = table[number - 1];
	if (!row) return undefined;
	const [bar, text, item, highlight, box, field] = hasColor ? row : colorless;
	const {color, backgroundColor} = styleOf(text);
	const code = (prefix: string, name = ''): string => prefix + basicColors.indexOf(name);
	const menu: ColorScheme = {
		plain: {},
		accent: {},
		strong: {bold: true},
		dim: {},
		error: {},
		success: {},
		active: styleOf(highlight),
		chosen: {inverse: true},
		match: {underline: true},
		field: styleOf(field),
		selected: {inverse: true},
		// The cursor is not inverse: the terminal's own cursor is in the same cell, and would invert it back.
		cursor: hasColor ? styleOf(box.endsWith('/cyan') ? 'black/yellow' : 'black/cyan') : {underline: true},
		bar: styleOf(bar),
		text: styleOf(text),
		item: styleOf(item),
		alert: hasColor ? styleOf('+white/red') : {inverse: true, bold: true},
	};
	return {
		menu,
		box: {...menu, plain: styleOf(box), strong: {}, active: {}},
		backdrop: hasColor ? penWith(code('3', color), code('4', backgroundColor), '') : 'colorless',
	};
}
