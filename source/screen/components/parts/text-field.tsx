import {Text} from 'ink';
import TextInput from 'ink-text-input';
import type {ReactElement} from 'react';
import type {Line} from '../../../text/line-editor.js';
import {plainLine} from '../../../text/sanitize.js';
import {graphemes, spaces, truncate, widthOf} from '../../../text/width.js';
import {useCaret} from '../../hooks/use-caret.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import {At} from './at.js';

type Props = {
	readonly line: Line;
	readonly left: number;
	readonly top: number;
	readonly width: number;
	readonly isPassword?: boolean;
	readonly hasFocus?: boolean;
	/** Stands in the field while that is empty. */
	readonly placeholder?: string;
	/** Stands before it. By default, only the default look has one. */
	readonly prompt?: string;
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
 * The one place that uses ink-text-input. It draws and masks the text, but gets no keys: it lacks most editing keys,
 * splits emoji, and lets nobody move its cursor. So `line-editor` edits, and this scrolls and draws the cursor.
 */
export function TextField(props: Props): ReactElement {
	const {line, left, top, isPassword = false, hasFocus = true, placeholder} = props;
	const {glyphs} = useStage();
	const scheme = useColorScheme();
	const mark = props.prompt ?? (scheme.look === 'classic' ? '' : glyphs.more);
	const prompt = mark !== '' && props.width > 4 ? `${mark} ` : '';
	const width = props.width - prompt.length;
	// The mask goes by UTF-16 units, so each of a password's graphemes is first made one.
	const glyphsOf = (text: string): string[] =>
		graphemes(text).map(glyph => (isPassword ? '.' : plainLine(glyph) || '?'));
	const [under, ...rest] = glyphsOf(line.after.slice(0, width * 32));
	const cursorWidth = under === undefined ? 1 : widthOf(under);
	const ahead = Math.min(widthOf(rest.join('')), Math.floor(width / 4));
	const earlier = glyphsOf(line.before.slice(-width * 32)).reverse();
	const before = within(earlier, width - cursorWidth - ahead, glyphs.cut)
		.reverse()
		.join('');
	const room = width - widthOf(before) - cursorWidth;
	const after = within(rest, room, glyphs.cut).join('');
	const example = placeholder && under === undefined && before === '' ? truncate(placeholder, room, glyphs.cut) : '';
	const shown = (value: string): ReactElement => (
		<TextInput value={value} mask={isPassword ? '*' : undefined} focus={false} onChange={ignore} />
	);
	useCaret(hasFocus ? {column: left + prompt.length + widthOf(before), row: top} : undefined);
	return (
		<At left={left} top={top} width={props.width}>
			<Text {...scheme.field}>
				{scheme.boxTones.accent(prompt)}
				{shown(before)}
				{room >= 0 && <Text {...(hasFocus && scheme.cursor)}>{under === undefined ? ' ' : shown(under)}</Text>}
				{shown(after)}
				{example !== '' && <Text dimColor>{example}</Text>}
				{spaces(room - widthOf(after + example))}
			</Text>
		</At>
	);
}
