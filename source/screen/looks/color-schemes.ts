import {reduced} from '../../text/colors.js';
import type {Style} from './style.js';

type Role =
	| 'plain'
	| 'accent'
	| 'strong'
	| 'dim'
	| 'error'
	| 'success'
	/** The label that the cursor is on. */
	| 'active'
	/** The button that Enter presses. */
	| 'chosen'
	/** The letters that a filter found. */
	| 'match'
	| 'field'
	/** A default that typing would replace. */
	| 'selected'
	| 'cursor';

/** A style for each role that a text can have. The last four are for the classic look. */
export type ColorScheme = Readonly<Record<Role, Style> & Partial<Record<'bar' | 'text' | 'item' | 'alert', Style>>>;

/** The terminal's own colours, and one accent. `colors` is how many the terminal has. */
export function accentScheme(colors: number, accent = 'cyan'): ColorScheme {
	const color = reduced(accent, colors);
	return {
		plain: {},
		accent: {color},
		strong: {bold: true},
		dim: {dimColor: true},
		error: {color: 'red'},
		success: {color: 'green'},
		active: {color, bold: true},
		chosen: colors > 0 ? {color, bold: true, inverse: true} : {},
		match: {color, underline: true},
		field: {},
		selected: {inverse: true},
		// The cursor is not inverse: the terminal's own cursor is in the same cell, and would invert it back.
		cursor: {color, underline: true},
	};
}
