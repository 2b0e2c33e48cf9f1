import {basicColors, reduced} from '../../text/colors.js';
import type {Backdrop} from '../paint/painter.js';
import {penWith, plainPen} from '../paint/pen.js';
import {type Style, type Tone, toneOf} from './style.js';

/** The styles for parts of a line. `active` is for what the cursor is on, and `match` for letters that a filter found. */
export type Tones = Readonly<Record<'accent' | 'active' | 'strong' | 'dim' | 'error' | 'match', Tone>>;

export type Scheme = Readonly<
	Record<'bar' | 'text' | 'item' | 'highlight' | 'box' | 'field' | 'cursor' | 'alert', Style>
> & {
	/** `classic` has replimenu's bars and boxes. */
	readonly look: 'classic' | 'modern' | 'inline';
	readonly tones: Tones;
	readonly boxTones: Tones;
	readonly shadow?: Style;
	readonly backdrop: Backdrop;
};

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

const colorless = ['inverse', '', '', '+', '', ''] as const;
const same: Tone = text => text;
const underlined = toneOf({underline: true});
const noTones: Tones = {accent: same, active: same, strong: same, dim: same, error: same, match: underlined};

function styleOf(spelling: string): Style {
	if (spelling === 'inverse') return {inverse: true};
	const [color, backgroundColor] = spelling.replace('+', '').split('/');
	return {color: color || undefined, backgroundColor, bold: spelling.startsWith('+')};
}

/** The default look: the terminal's own colours, and one accent. `colors` is how many the terminal has. */
export function modernScheme(look: 'modern' | 'inline', colors: number, accent = 'cyan'): Scheme {
	const color = reduced(accent, colors);
	const tones = {
		accent: toneOf({color}),
		active: toneOf({color, bold: true}),
		strong: toneOf({bold: true}),
		dim: toneOf({dimColor: true}),
		error: toneOf({color: 'red'}),
		match: toneOf({color, underline: true}),
	};
	const plain = {bar: {}, text: {}, item: {}, highlight: {}, box: {}, field: {}, alert: {}};
	// On the full screen the terminal's own cursor stands there too, and would turn an inverse back.
	const cursor = look === 'inline' ? {inverse: true} : {color, underline: true};
	return {...plain, look, cursor, tones, boxTones: tones, backdrop: colors > 0 ? plainPen : 'colorless'};
}

/** One of the ten schemes. 1 to 9 are replimenu's. */
export function schemeOf(number: number, colors: number, accent?: string): Scheme {
	const row = table[number - 1];
	if (!row) return modernScheme('modern', colors, accent);
	const hasColor = colors > 0;
	const [bar, text, item, highlight, box, field] = hasColor ? row : colorless;
	const {color, backgroundColor} = styleOf(text);
	const code = (prefix: string, name?: string): string => (name ? prefix + basicColors.indexOf(name) : '');
	return {
		look: 'classic',
		tones: {...noTones, active: toneOf(styleOf(highlight)), strong: toneOf({bold: true})},
		boxTones: noTones,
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
