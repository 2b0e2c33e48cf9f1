import {Text} from 'ink';
import TextInput from 'ink-text-input';
import type {ReactElement} from 'react';
import {useStage} from '../../hooks/use-stage.js';
import type {Style} from '../../look/schemes.js';
import type {Line} from '../../terminal/input/line-editor.js';
import {plainLine} from '../../text/sanitize.js';
import {graphemes, spaces, widthOf} from '../../text/width.js';

type Props = {
	readonly line: Line;
	readonly width: number;
	readonly style: Style;
	readonly isPassword?: boolean;
	readonly hasFocus?: boolean;
};

/** As many glyphs as fit. The last is the cut mark if some were left out. */
function within(glyphs: readonly string[], room: number, mark: string): string[] {
	const kept: string[] = [];
	let used = 0;
	for (const glyph of glyphs) {
		used += widthOf(glyph);
		if (used > room) return kept.length > 1 ? [...kept.slice(0, -1), mark] : kept;
		kept.push(glyph);
	}
	return kept;
}

const ignore = (): void => {};

/**
 * The one place that uses ink-text-input. It draws the text and the cursor at its end, but gets no keys:
 * it lacks most editing keys and splits emoji, so `line-editor` does the editing, and this the scrolling.
 */
export function TextField({line, width, style, isPassword = false, hasFocus = true}: Props): ReactElement {
	const {cut} = useStage().glyphs;
	const glyphsOf = (text: string): string[] =>
		graphemes(text).map(glyph => (isPassword ? '*' : plainLine(glyph) || '?'));
	const [under, ...rest] = glyphsOf(line.after.slice(0, width * 32));
	const cursorWidth = under === undefined ? 1 : widthOf(under);
	const ahead = Math.min(widthOf(rest.join('')), Math.floor(width / 4));
	const earlier = glyphsOf(line.before.slice(-width * 32)).reverse();
	const before = within(earlier, width - cursorWidth - ahead, cut)
		.reverse()
		.join('');
	const room = width - widthOf(before) - cursorWidth;
	const after = within(rest, room, cut).join('');
	const isAtEnd = hasFocus && under === undefined;
	return (
		<Text {...style}>
			{/* A new key for each text puts its own cursor back at the end. */}
			<TextInput key={`${isAtEnd}${before}`} value={before} focus={isAtEnd} onChange={ignore} />
			{!isAtEnd && room >= 0 && <Text inverse={hasFocus}>{under ?? ' '}</Text>}
			{after + spaces(room - widthOf(after))}
		</Text>
	);
}
