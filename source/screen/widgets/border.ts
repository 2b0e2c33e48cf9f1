import type {BoxProps} from 'ink';
import type {Glyphs} from '../looks/glyphs.js';
import {type Style, styled} from '../looks/style.js';

/** A border in this terminal's glyphs. Its parts carry their own style, since Ink gives a border no background. */
export function borderOf({corners, horizontal, vertical}: Glyphs, style: Style): BoxProps['borderStyle'] {
	const [topLeft = '', topRight = '', bottomLeft = '', bottomRight = '', top = '', left = ''] = [
		...(corners + horizontal + vertical),
	].map(glyph => styled(style, glyph));
	return {topLeft, topRight, bottomLeft, bottomRight, top, bottom: top, left, right: left};
}

/** The props for a Box with a line along one side. */
export const edgeOf = (side: 'top' | 'left' | 'right', glyphs: Glyphs, style: Style): BoxProps => ({
	// The style is given by name: given a new object, Ink would turn all four sides on again.
	borderStyle: glyphs.vertical === '|' ? 'classic' : 'single',
	borderDimColor: style.dimColor,
	borderTop: side === 'top',
	borderLeft: side === 'left',
	borderRight: side === 'right',
	borderBottom: false,
});
