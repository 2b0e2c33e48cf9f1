import {cleanup} from 'ink-testing-library';
import {afterEach, describe, expect, test} from 'vitest';
import {cancel} from '../../source/engine/front-end.js';
import {Page} from '../../source/engine/page.js';
import {withMatchesMarked} from '../../source/screen/widgets/use-pager.js';
import {ProgressLog} from '../../source/text/progress-log.js';
import {looks, sessionOf, show} from '../support/screen.jsx';
import {block, item} from '../support/workspace.js';

afterEach(cleanup);

const pageOf = (text = item({label: 'Run', command: 'true'})) => sessionOf(text).page();
const open = (page, activityFor, {columns = 80, rows = 24, look = looks.default, ...rest} = {}) =>
	show(page, activityFor, {look, size: {columns, rows}, ...rest});
const ask = (question, {page = pageOf(), ...rest} = {}) =>
	open(page, reply => ({kind: 'question', reply, question: {page, text: 'Well?', value: '', ...question}}), rest);
const menu = choose => ({kind: 'menu', choose});

describe('the pager', () => {
	const log = {kind: 'view', output: Array.from({length: 100}, (_, index) => `Entry ${index + 1}.`).join('\n')};
	const top = view => Number(/(\d+)-\d+ of 100/.exec(view.frame())[1]);

	test('moves by letters, and closes on q', () => {
		const view = ask(log);
		expect([...'jjkgG'].map(key => top(view.press(key)))).toEqual([2, 3, 2, 1, 81]);
		expect(view.press('q').results).toEqual(['']);
	});

	test.for([24, 45])('finds a text and finds it again, on %i rows', rows => {
		const view = ask(log, {rows}).press(...'/ENTRY 2', 'enter');
		expect([top(view), ...[...'nnNNN'].map(key => top(view.press(key)))]).toEqual([2, 20, 21, 20, 2, 29]);
		expect(view.press(...'/(.*', 'enter').frame()).toContain('No match');
		expect(view.press(...'/oq', 'enter').frame()).toContain('No match');
		expect(view.press('/', 'escape').results).toEqual([]);
	});

	test("leaves a button's letter to the button, and never accepts on q", () => {
		expect(ask({...log, confirm: true, buttons: ['Go', 'Keep']}).press('g', 'k').results).toEqual(['yes', 'no']);
		expect(ask({...log, confirm: true, value: 'yes'}).press('q').results).toEqual([cancel]);
	});

	test('has the whole screen, marks wrapped lines, and counts the lines in view', () => {
		const output = Array.from({length: 30}, (_, index) => `Entry ${index + 1} ${'word '.repeat(10)}end`).join('\n');
		const view = ask({kind: 'view', output}, {page: pageOf('text = Welcome'), columns: 40, rows: 12});
		expect(view.frame()).not.toMatch(/Welcome|OK/);
		expect(view.frame()).toMatch(
			/ 1-5 of 30 .\n Entry 1 word.*\n ↳ word.*end\n.*Entry 5 [^\n]*\n ↑↓ scroll · \/ find · Esc close/s,
		);
		expect(view.press('G').frame()).toMatch(/ 26-30 of 30 .\n ↳ word.*end\n Entry 27/s);
	});

	test('finds a text across its colours, and never within them', () => {
		const snapshot = {lines: ['\x1b[31mer\x1b[1mror\x1b[0m here'], dropped: 0, isLive: true, opensAt: 'end'};
		const live = {read: () => snapshot, subscribe: () => () => {}};
		const [page, question] = [pageOf(), {kind: 'view', text: 'web', value: '', output: ''}];
		const view = open(page, reply => ({kind: 'question', reply, question: {...question, page}, live}));
		expect(view.press(...'/31m', 'enter').frame()).toMatch(/No match.*error here/s);
		expect(view.press(...'/rro', 'enter').frame()).not.toContain('No match');
		expect(withMatchesMarked(snapshot.lines[0], 'rro', text => `<${text}>`)).toBe(
			'\x1b[31me<r>\x1b[1m<ro>r\x1b[0m here',
		);
	});

	test('is not in a classic scheme', () => {
		const view = ask(log, {look: looks.classic});
		expect(view.frame()).toBe(view.press(...'G/q').frame());
		expect(view.results).toEqual([]);
	});
});

describe('hints', () => {
	const question = {kind: 'confirm', buttons: ['Install', 'Leave']};

	test("name each button's letter", () => {
		expect(ask(question).frame()).toContain('Enter select · ←→ switch · i Install · l Leave');
	});

	test("keep a menufile's own words", () => {
		const {say} = sessionOf('word = to-confirm: ja\nword = to-answer: antworten\n').display;
		expect(ask(question, {say}).frame()).toContain('Enter ja · ←→ switch · i/l antworten');
	});

	test('keep the last row on a large screen, as they do in a menu', () => {
		expect(ask({kind: 'text', value: 'Ada'}, {columns: 160, rows: 45}).frame()).toMatch(/^(.*\n){44} Enter accept.*$/);
	});
});

describe("a wizard's steps", () => {
	function at(kind, question, columns) {
		const steps = [{type: 'var'}, {type: 'var'}, {type: kind}, {type: 'var'}];
		const top = pageOf(block('wizard', {}, ...steps.map((keys, index) => item({name: `s${index}`, ...keys}))));
		const states = ['done', 'skipped', 'current', 'ahead'];
		const rows = top.items[0].items.map((step, index) => {
			return {item: step, title: step.name, state: states[index], answer: index === 0 ? 'Ada' : ''};
		});
		const page = new Page(top, top.items, {progress: {rows: () => rows}, escape: 'back', work: []});
		return ask(question, {page, columns}).frame();
	}

	test('mark the one that failed', () => {
		expect(at('progress', {kind: 'failure', ways: ['retry', 'quit']})).toContain('✗ s2');
	});

	test('do not repeat a review', () => {
		expect(at('var', {kind: 'text', value: ''})).toMatch(/✓ s0 +Ada/);
		expect(at('review', {kind: 'review', answers: [['s0', 'Ada']], editable: []}).match(/Ada/g)).toHaveLength(1);
	});

	test('are counted without the skipped ones', () => {
		expect(at('var', {kind: 'text'}, 40)).toContain('Step 2 of 3');
	});
});

test('an empty field says so, and keeps the columns', () => {
	const fields =
		item({name: 'a', label: 'Long name', type: 'var'}) + item({name: 'b', label: 'Age', type: 'var', default: '7'});
	expect(open(pageOf(fields), menu).frame()).toMatch(/Long name {2}\(none\).*Age {8}7/s);
});

test('a task list takes the rows that its preview does not need', () => {
	const tasks = count => Array.from({length: count}, (_, index) => item({label: `job${index + 1}`, command: 'true'}));
	expect(open(pageOf(`tasks\n${tasks(16).join('')}`), menu).frame()).toMatch(/job16 *\n─* ?─+ *\n +\$ true/);
	expect(open(pageOf(`tasks\n${tasks(40).join('')}`), menu).frame()).toContain('24 more');
});

test("a gauge's text is whole on a narrow screen", () => {
	const page = pageOf(item({label: 'Install', type: 'progress', command: 'true'}));
	const log = new ProgressLog(text => text);
	log.add(Buffer.from('40% Downloading all of the packages\n'));
	const command = {page, item: page.items[0], title: 'Install'};
	expect(open(page, () => ({kind: 'progress', command, log}), {columns: 46}).frame()).toContain(
		'Downloading all of the packages',
	);
});
