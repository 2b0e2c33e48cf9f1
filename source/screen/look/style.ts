import chalk, {type BackgroundColorName, type ChalkInstance} from 'chalk';

/** A text style. It serves as props of Ink's `<Text>` too. */
export type Style = {
	readonly color?: string;
	readonly backgroundColor?: string;
	readonly bold?: boolean;
	readonly dimColor?: boolean;
	readonly inverse?: boolean;
	readonly underline?: boolean;
};

/** Puts a text in a style. The style returns after the text's own colours have ended. */
export type Tone = (text: string) => string;

// Chalk would go by stdout, which may be a pipe while the menu is on the terminal. The schemes reduce their own colours.
chalk.level = 3;

const known = new WeakMap<Style, Tone>();

export function toneOf(style: Style): Tone {
	const {color = '', backgroundColor, bold, dimColor, inverse, underline} = style;
	const made = known.get(style);
	if (made) return made;
	const number = /^ansi256\((\d+)/.exec(color)?.[1];
	const start = number ? chalk.ansi256(Number(number)) : color.startsWith('#') ? chalk.hex(color) : chalk;
	const background = backgroundColor?.replace(/^./, first => `bg${first.toUpperCase()}`);
	const names = [
		start === chalk && color,
		background,
		bold && 'bold',
		dimColor && 'dim',
		inverse && 'inverse',
		underline && 'underline',
	];
	const tone = (names.filter(Boolean) as BackgroundColorName[]).reduce((pen: ChalkInstance, name) => pen[name], start);
	known.set(style, tone);
	return tone;
}
