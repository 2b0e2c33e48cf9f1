import chalk, {type BackgroundColorName, type ChalkInstance} from 'chalk';

/** A text style, as props of Ink's `<Text>`. */
export type Style = {
	readonly color?: string;
	readonly backgroundColor?: string;
	readonly bold?: boolean;
	readonly dimColor?: boolean;
	readonly inverse?: boolean;
	readonly underline?: boolean;
};

// Ink's chalk would go by stdout, which may be a pipe while the menu is on the terminal. The schemes reduce their own colours.
chalk.level = 3;

/** Puts a text in a style, for where a `<Text>` cannot stand: in a border, or in a text that is yet to be wrapped. */
export function styled({color = '', backgroundColor, bold, dimColor, inverse, underline}: Style, text: string): string {
	const number = /^ansi256\((\d+)/.exec(color)?.[1];
	const start = number ? chalk.ansi256(Number(number)) : color.startsWith('#') ? chalk.hex(color) : chalk;
	const names = [
		start === chalk && color,
		backgroundColor?.replace(/^./, first => `bg${first.toUpperCase()}`),
		bold && 'bold',
		dimColor && 'dim',
		inverse && 'inverse',
		underline && 'underline',
	];
	return (names.filter(Boolean) as BackgroundColorName[]).reduce((pen: ChalkInstance, name) => pen[name], start)(text);
}
