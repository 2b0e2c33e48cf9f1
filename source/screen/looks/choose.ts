import {plainPen} from '../output/pen.js';
import {classicLook} from './classic/classic-look.js';
import {classicSchemes} from './classic/schemes.js';
import {accentScheme} from './color-schemes.js';
import {inlineParts} from './inline/inline-look.js';
import type {Look} from './look.js';
import {modernParts} from './modern/modern-look.js';
import {Pager} from './modern/pager.js';
import {runLines} from './run-lines.js';

/** With colours, the fill alone tells which button Enter presses. */
const filledButtons: Look['buttons'] = {face: (_, label) => `  ${label}  `, isCentred: false};

function modernLook(colors: number, accent?: string): Look {
	const scheme = accentScheme(colors, accent);
	const backdrop = colors > 0 ? plainPen : 'colorless';
	const buttons = colors > 0 ? filledButtons : modernParts.buttons;
	return {...modernParts, colors: scheme, backdrop, buttons, runLines: runLines(scheme, colors > 0)};
}

/** The look of a colour scheme: 1 to 9 are replimenu's, and 0 is the default. `colors` is how many the terminal has. */
export function fullScreenLook(scheme: number, colors: number, accent?: string): Look {
	const schemes = classicSchemes(scheme, colors > 0);
	return schemes ? classicLook(schemes) : {...modernLook(colors, accent), Pager};
}

/** The default look, as it is drawn below the shell's prompt. */
export function inlineLook(colors: number, accent?: string): Look {
	const modern = modernLook(colors, accent);
	// The terminal's own cursor is hidden there.
	return {...modern, ...inlineParts, colors: {...modern.colors, cursor: {inverse: true}}};
}
