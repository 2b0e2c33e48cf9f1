import {Box, type BoxProps, Text, Transform} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import type {BoxRef} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import type {Style} from '../looks/style.js';
import {toInk} from './ink-text.js';

type TextProps = {readonly style?: Style; readonly children?: ReactNode};

/** Ink's `<Text>`, for anything that comes from a menufile or a command. */
export function SafeText({style, children}: TextProps): ReactElement {
	const {glyphs} = useScreen();
	const {plain} = useColorScheme();
	return (
		<Text {...(style ?? plain)} wrap="truncate">
			<Transform transform={text => toInk(text, glyphs)}>{children}</Transform>
		</Text>
	);
}

/** A Box of one row, whose text is cut to fit. It keeps its size unless it is given a `flexShrink`. */
export function Line({style, children, ...box}: TextProps & BoxProps & {readonly ref?: BoxRef}): ReactElement {
	return (
		<Box flexShrink={0} height={1} {...box}>
			<SafeText style={style}>{children}</SafeText>
		</Box>
	);
}

export const Lines = ({lines, style}: {readonly lines: readonly string[]; readonly style?: Style}): ReactElement[] =>
	lines.map((line, row) => (
		<Line key={row} style={style}>
			{line}
		</Line>
	));
