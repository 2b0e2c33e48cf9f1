import {Session} from '../../source/engine/session.js';
import {parse} from '../../source/menufile/parse.js';
import {glyphSets} from '../../source/screen/look/glyphs.js';
import {schemeOf} from '../../source/screen/look/schemes.js';

export const sessionOf = text =>
	new Session(parse(text, {file: 'm.conf'}).menu, {environment: {}, folder: '/', home: '/home/me', assumeYes: false});

/** What the components need from a terminal, without one. */
export const stageOf = (overrides = {}) => ({
	size: {columns: 80, rows: 24},
	scheme: schemeOf(1, 16),
	glyphs: glyphSets.unicode,
	say: sessionOf('').display.say,
	isLocked: false,
	keys: {},
	caret: {},
	notify() {},
	copy() {},
	suspend() {},
	fail(error) {
		throw error;
	},
	...overrides,
});

/** A key by its name, or a character. */
export const keyOf = name => ([...name].length === 1 ? {name: 'text', text: name} : {name, text: ''});
