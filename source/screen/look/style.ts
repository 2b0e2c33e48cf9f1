import chalk, {type BackgroundColorName, type ChalkInstance} from 'chalk';

/** A text style. It serves as props of Ink's `<Text>` too. */
export type Style = {
	readonly color?: string;
	readonly backgroundColor?: string;
	readonly bold?: boolean;
	readonly inverse?: boolean;
	readonly underline?: boolean;
};

/** A text in a style. The style returns after the text's own colours have ended. */
export function styled({color, backgroundColor, bold, inverse, underline}: Style, text: string): string {
	const background = backgroundColor?.replace(/^./, first => `bg${first.toUpperCase()}`);
	const names = [color, background, bold && 'bold', inverse && 'inverse', underline && 'underline'].filter(
		Boolean,
	) as BackgroundColorName[];
	return names.reduce((pen: ChalkInstance, name) => pen[name], chalk)(text);
}
