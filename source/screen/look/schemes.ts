import type {Backdrop} from '../paint/painter.js';
import {penWith} from '../paint/pen.js';
import type {Style} from './style.js';

export type Scheme = Readonly<
	Record<'bar' | 'text' | 'item' | 'highlight' | 'box' | 'field' | 'cursor' | 'alert', Style>
> & {
	readonly shadow?: Style;
	readonly backdrop: Backdrop;
};

// `foreground/background`, where `+` is bold. Scheme 5 has two foregrounds that replimenu made unreadable.
// biome-ignore format: a table
const table = [
	// bar            text             item      highlight        box             field
	['inverse',      '',              '',       '+',             'black/white',  ''],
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

const colorless = ['inverse', '', '', '+', '', ''] as const;
const colorNames = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

function styleOf(spelling: string): Style {
	if (spelling === 'inverse') return {inverse: true};
	const [color, backgroundColor] = spelling.replace('+', '').split('/');
	return {color: color || undefined, backgroundColor, bold: spelling.startsWith('+')};
}

/** One of replimenu's ten schemes, or one without colour. */
export function schemeOf(number: number, hasColor: boolean): Scheme {
	const [bar, text, item, highlight, box, field] = hasColor ? (table[number] ?? table[0]) : colorless;
	const {color, backgroundColor} = styleOf(text);
	const code = (prefix: string, name?: string): string => (name ? prefix + colorNames.indexOf(name) : '');
	return {
		bar: styleOf(bar),
		text: styleOf(text),
		item: styleOf(item),
		highlight: styleOf(highlight),
		box: styleOf(box),
		field: styleOf(field),
		// Not inverse: the terminal's own cursor stands there too, and would turn it back.
		cursor: hasColor ? styleOf(box.endsWith('/cyan') ? 'black/yellow' : 'black/cyan') : {underline: true},
		alert: hasColor ? styleOf('+white/red') : {inverse: true, bold: true},
		shadow: backgroundColor && backgroundColor !== 'black' ? {backgroundColor: 'black'} : undefined,
		backdrop: hasColor ? penWith(code('3', color), code('4', backgroundColor), '') : 'colorless',
	};
}
