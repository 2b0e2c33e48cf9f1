import {memo} from 'react';
import type {Look} from '../look.js';
import {Bar, Caption} from './bars.js';
import {Dialog} from './dialog.js';
import {Layers} from './layers.js';
import {MenuPage} from './menu-page.js';
import {Progress} from './progress.js';
import {Option} from './question.js';
import {Heading, Row} from './row.js';

/** The default look: left-aligned, and without frames. */
export const modernParts: Omit<Look, 'colors' | 'backdrop'> = {
	...{Layers, Caption, Bar, MenuPage, Row, Heading, Dialog, Progress},
	// Memoised, so that a key renders only the rows that it has changed.
	Option: memo(Option),
	buttons: {face: (pointer, label) => `${pointer} ${label}  `, isCentred: false},
	marks: glyphs => glyphs.marks,
	hintsAtBackground: true,
	spacesHeadings: true,
	marksFields: true,
	marksPresentChoice: false,
	emptyValue: say => `(${say('none')})`,
	repeatsInput: true,
	hasPager: true,
	keepsOutput: true,
	hasResultColumn: false,
	shrinksPreview: true,
	tallest: (rows, files = 0) => ({
		items: rows - 6,
		choices: Math.max(24, rows),
		lines: 8,
		paths: Math.max(9, files + 1),
	}),
	summarisesFrom: 0,
};
