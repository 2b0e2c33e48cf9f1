import type {DOMElement} from 'ink';
import {Text, Transform} from 'ink';
import TextInput from 'ink-text-input';
import type {ReactElement} from 'react';
import {useRef} from 'react';
import type {EditedLine} from '../../text/line-editor.js';
import {plainLine, plainText} from '../../text/sanitize.js';
import {graphemes, widthOf} from '../../text/width.js';
import {useCaret} from '../hooks/use-caret.js';
import {useLook} from '../hooks/use-look.js';
import {useScreen} from '../hooks/use-screen.js';
import type {Look} from '../looks/look.js';
import {Line} from './line.js';

type Props = {
	readonly line: EditedLine;
	readonly width: number;
	readonly isPassword?: boolean;
	readonly hasFocus?: boolean;
	/** Stands in the field while that is empty. */
	readonly placeholder?: string;
	/** Stands before the field, in a look that marks its fields. */
	readonly mark?: string;
};

type Measure = (text: string) => number;

/** As many glyphs as fit. The last is the cut mark if some were left out. */
function within(glyphs: readonly string[], room: number, mark: string, measure: Measure): string[] {
	const kept: string[] = [];
	let used = 0;
	for (const glyph of glyphs) {
		used += measure(glyph);
		if (used > room) return kept.length > 1 ? [...kept.slice(0, -1), mark] : kept;
		kept.push(glyph);
	}
	return kept;
}

/** The cells that a field of this width has for its text. */
export const roomInField = ({marksFields}: Look, width: number): number =>
	marksFields && width > 4 ? width - 2 : width;

const ignore = (): void => {};

/**
 * The one place that uses ink-text-input. It draws the text, the mask and the placeholder, but gets no keys: it lacks
 * most editing keys, splits emoji, and lets nobody move its cursor. So `line-editor` edits, and this scrolls and
 * draws the cursor.
 */
export function TextField(props: Props): ReactElement {
	const {line, isPassword = false, hasFocus = true, placeholder} = props;
	const {glyphs} = useScreen();
	const look = useLook();
	const {colors} = look;
	const box = useRef<DOMElement>(null);
	const width = roomInField(look, props.width);
	const mark = width < props.width ? `${props.mark ?? glyphs.more} ` : '';
	// The mask has a star for each UTF-16 unit, so a password is handed over with one unit for each grapheme.
	const glyphsOf = (text: string): string[] =>
		graphemes(text).map(glyph => (isPassword ? glyph.charAt(0) : plainLine(glyph) || '?'));
	const measure: Measure = isPassword ? text => text.length : widthOf;
	const [under, ...rest] = glyphsOf(line.after.slice(0, width * 32));
	const cursorWidth = under === undefined ? 1 : measure(under);
	const ahead = Math.min(measure(rest.join('')), Math.floor(width / 4));
	const earlier = glyphsOf(line.before.slice(-width * 32)).reverse();
	const before = within(earlier, width - cursorWidth - ahead, glyphs.cut, measure)
		.reverse()
		.join('');
	const after = within(rest, width - measure(before) - cursorWidth, glyphs.cut, measure).join('');
	const isEmpty = under === undefined && before === '';
	// ink-text-input's colours are dropped: they would cover the cursor's, and its grey is the background of some schemes.
	const shown = (value: string): ReactElement => (
		<Transform transform={plainText}>
			<TextInput
				value={value}
				placeholder={isEmpty ? placeholder : ''}
				mask={isPassword ? '*' : undefined}
				focus={false}
				onChange={ignore}
			/>
		</Transform>
	);
	useCaret(box, hasFocus ? mark.length + measure(before) : undefined);
	return (
		<Line style={colors.field} ref={box} width={props.width} backgroundColor={colors.field.backgroundColor}>
			<Text {...colors.accent}>{mark}</Text>
			{!isEmpty && <Text {...(line.isSelected && colors.selected)}>{shown(before)}</Text>}
			<Text {...(hasFocus && colors.cursor)}>{under === undefined ? ' ' : shown(under)}</Text>
			<Text dimColor={isEmpty}>{shown(after)}</Text>
		</Line>
	);
}
