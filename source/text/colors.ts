/** A terminal's own colours, in the order of their codes. */
export const basicColors = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

const others = new Map(
	Object.entries({
		orange: '#e8730c',
		purple: '#9061f9',
		pink: '#ec4899',
		teal: '#0d9488',
		gray: 'blackBright',
		grey: 'blackBright',
	}),
);

export const colorNames = [...basicColors, ...others.keys()];

/** A colour as Ink names it, or as `#rrggbb`; undefined if there is no such colour. */
export function colorNamed(spelling: string): string | undefined {
	const name = spelling.toLowerCase().replace(/[ _-]/g, '');
	if (/^#(?:[\da-f]{3}){1,2}$/.test(name)) return name.length === 7 ? name : name.replace(/\w/g, '$&$&');
	const basic = name.replace(/^bright|bright$/, '');
	return basicColors.includes(basic) ? basic + (basic === name ? '' : 'Bright') : others.get(name);
}

/** The nearest colour on a terminal that has only `count` of them. */
export function reduced(color: string, count: number): string | undefined {
	if (!color.startsWith('#') || count > 256) return color;
	const levels = (color.match(/\w\w/g) ?? []).map(pair => Number.parseInt(pair, 16));
	if (count === 256) {
		const [red = 0, green = 0, blue = 0] = levels.map(level =>
			level < 48 ? 0 : level < 115 ? 1 : Math.floor((level - 35) / 40),
		);
		return `ansi256(${16 + 36 * red + 6 * green + blue})`;
	}
	// Pick the basic colour by hue. Black or white might be the background, so a grey gets no colour.
	const [least, most] = [Math.min(...levels), Math.max(...levels)];
	const code = levels.reduce((sum, level, bit) => sum + (level > (least + most) / 2 ? 1 << bit : 0), 0);
	return most - least < 32 ? undefined : basicColors[code];
}
