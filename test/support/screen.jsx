import {render} from 'ink-testing-library';
import {Session} from '../../source/engine/session.js';
import {parse} from '../../source/menufile/parse.js';
import {App} from '../../source/screen/app.js';
import {fullScreenLook, inlineLook} from '../../source/screen/looks/choose.js';
import {glyphSets} from '../../source/screen/looks/glyphs.js';
import {flatten} from '../../source/screen/output/flatten.js';
import {KeyDispatcher} from '../../source/screen/output/key-dispatcher.js';
import {fromInk} from '../../source/screen/widgets/ink-text.js';
import {plainText} from '../../source/text/sanitize.js';

export const looks = {classic: fullScreenLook(1, 16), default: fullScreenLook(0, 16), inline: inlineLook(16)};

export const sessionOf = text =>
	new Session(parse(text, {file: 'm.conf'}).menu, {environment: {}, folder: '/', home: '/home/me', assumeYes: false});

/** What the components need from a terminal, without one. */
export const screenOf = (overrides = {}) => ({
	size: {columns: 80, rows: 24},
	glyphs: glyphSets.unicode,
	say: sessionOf('').display.say,
	isLocked: false,
	keys: new KeyDispatcher(),
	caret: {},
	urls: new Set(),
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

/** Ink's frame as the painter gets it. */
export const frameOf = (inkFrame, {glyphs, size}) => flatten(fromInk(inkFrame, glyphs), size);

/** Renders the app on ink-testing-library. `activityFor` gets a function that adds to the view's `results`. */
export function show(page, activityFor, {look = looks.classic, ...overrides} = {}) {
	const screen = screenOf(overrides);
	const results = [];
	const activity = activityFor(result => results.push(result.name ?? result));
	const app = () => <App state={{page, activity, serial: 1}} screen={screen} look={look} />;
	const ink = render(app());
	const view = {
		results,
		frame: () => plainText(frameOf(ink.lastFrame(), screen)),
		/** The frame with its colours. */
		styled: () => frameOf(ink.lastFrame(), screen),
		highlighted: () => /❯ *(.*?)\s*(?:[│\]]\s*)?$/m.exec(view.frame())?.[1],
		press(...names) {
			for (const name of names) screen.keys.dispatch(keyOf(name), () => ink.rerender(app()));
			return view;
		},
	};
	return view;
}
