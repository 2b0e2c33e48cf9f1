import {readFileSync} from 'node:fs';
import {cleanup} from 'ink-testing-library';
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {Page} from '../../source/engine/page.js';
import {ProgressLog} from '../../source/text/progress-log.js';
import {plainText} from '../../source/text/sanitize.js';
import {looks, sessionOf, show} from '../support/screen.jsx';
import {block, item} from '../support/workspace.js';

// Spinners and clocks stand still.
beforeEach(() => {
	vi.useFakeTimers({toFake: ['setInterval', 'clearInterval']});
	vi.spyOn(process, 'uptime').mockReturnValue(0);
});
afterEach(() => {
	cleanup();
	vi.useRealTimers();
	vi.restoreAllMocks();
});

const items = {
	separator: 'br Heading\n',
	checkbox: item({name: 'c', label: 'Tick', type: 'checkbox | selected'}),
	radio: item({name: 'r', label: 'Mark', type: 'radio'}),
	menu: block('menu', {label: 'More'}, item({label: 'Inner'})),
	wizard: block('wizard', {label: 'Set up'}, item({name: 'v', type: 'var'})),
	text: item({name: 'v', label: 'Name', type: 'var', default: 'Ada 日本'}),
	yesno: item({name: 'v', label: 'Backups', type: 'var | ask', default: 'yes'}),
	select: item({name: 'v', label: 'Fruit', type: 'select', choices: 'apple | pear', default: 'pear'}),
	multiselect: item({
		name: 'v',
		label: 'Fruits',
		type: 'multiselect',
		choices: 'apple | pear',
		default: 'apple | pear',
	}),
	file: item({name: 'v', label: 'Key', type: 'file', default: '/keys/a.pem'}),
	directory: item({name: 'v', label: 'Folder', type: 'directory', default: '/srv'}),
	computed: item({name: 'v', label: 'Host', valuefrom: 'hostname'}),
	command: item({label: 'Run', command: 'true', help: 'Runs it', key: 'r'}),
	progress: item({label: 'Install', type: 'progress', command: 'true'}),
	view: item({label: 'Licence', type: 'view', command: 'true'}),
	message: item({label: 'About', type: 'msgbox'}),
	note: item({label: 'Remark', type: 'note'}),
	review: item({label: 'Check', type: 'review'}),
	quit: item({name: 'QUIT', label: 'Leave'}),
};

const choices = ['apple', 'banana', '日本'].map(value => ({value, label: value}));
const place = {folder: `${import.meta.dirname}/no-such-folder`, home: '/home/me'};
const questions = {
	message: {},
	yesno: {value: 'yes'},
	confirm: {},
	text: {value: 'Ada'},
	'text, as a password': {value: 'secret', password: true},
	'text, of several lines': {value: 'one\ntwo', multiline: true},
	'text, refused': {value: 'x', refusal: 'Too short.'},
	select: {choices, value: 'banana'},
	multiselect: {choices, value: 'banana'},
	file: {...place, value: '/no-such-folder/a.pem', filter: '*.pem'},
	directory: {...place, value: '/no-such-folder/app'},
	view: {output: 'The terms.\nAll of them.', confirm: true},
	review: {answers: [['Port', '80']], editable: [0]},
	failure: {output: 'No space left.', status: 1, ways: ['retry', 'quit']},
	preview: {script: 'make install', isLeaving: false},
};
const kindOf = name => name.split(',')[0];

/** The kinds that a union type of the source lists. */
function kindsIn(file, type) {
	const source = readFileSync(new URL(`../../source/${file}`, import.meta.url), 'utf8');
	const [union] = source.slice(source.indexOf(`type ${type} =`)).split(/\r?\n\r?\n/);
	return new Set([...union.matchAll(/\bkind: ([^;}]+)/g)].flatMap(([, kinds]) => kinds.match(/[\w-]+/g)));
}

test('every kind of item and of question has a case', () => {
	expect(new Set(Object.keys(items))).toEqual(kindsIn('menufile/menu.ts', 'ItemDetails'));
	expect(new Set(Object.keys(questions).map(kindOf))).toEqual(kindsIn('engine/front-end.ts', 'QuestionDetails'));
});

const pageOf = text => sessionOf(`caption = Demo\n${text}`).page();
const menu = choose => ({kind: 'menu', choose});
const asking = question => reply => ({kind: 'question', reply, question: {text: 'Well?', value: '', ...question}});

describe.for(Object.keys(looks))('the %s look', name => {
	/** The frame after these keys, without the blanks at the ends of its rows. */
	const frame = (page, activityFor, {columns = 44, rows = 12, keys = []} = {}) => {
		const styled = show(page, activityFor, {look: looks[name], size: {columns, rows}})
			.press(...keys)
			.styled();
		// A filled button has no other cue, so the snapshot marks its ends.
		const marked = name === 'classic' ? styled : styled.replace(/(\x1b\[7m(?:\x1b\[\d+m)*) ( \w+ ) /g, '$1«$2»');
		return `\n${plainText(marked).replace(/ +$/gm, '')}\n`;
	};

	test.for(Object.keys(items))('item: %s', kind => {
		const page = pageOf(items[kind] + item({label: 'Other'}));
		expect(page.items[0].kind).toBe(kind);
		expect(frame(page, menu, {rows: 6})).toMatchSnapshot();
	});

	test.for(Object.keys(questions))('prompt: %s', title => {
		const page = pageOf(items.command);
		expect(frame(page, asking({page, kind: kindOf(title), ...questions[title]}))).toMatchSnapshot();
	});

	test('a reading command', () => {
		const page = pageOf(items.computed);
		expect(frame(page, () => ({kind: 'reading', command: {page, title: 'Host'}}), {rows: 8})).toMatchSnapshot();
	});

	test('progress', () => {
		const page = pageOf(items.progress);
		const log = new ProgressLog(text => text);
		log.add(Buffer.from('Unpacking\n40% Copying\n'));
		const command = {page, item: page.items[0], title: 'Install'};
		expect(frame(page, () => ({kind: 'progress', command, log}))).toMatchSnapshot();
	});

	test('the filter', () => {
		const page = pageOf(items.command + items.progress + items.menu);
		expect(frame(page, menu, {rows: 8, keys: [...'/in']})).toMatchSnapshot();
	});

	test('the list of keys', () => {
		expect(frame(pageOf(items.command), menu, {rows: 16, keys: ['?']})).toMatchSnapshot();
	});

	test("a task's preview", () => {
		const plain = pageOf(item({name: 'build', label: 'build', command: 'make build', help: 'Compiles'}));
		const task = {...plain.items[0], runner: 'make', recipe: 'cc -o app main.c'};
		const page = new Page({...plain, menu: {...plain.menu, isTasks: true, items: [task]}}, []);
		expect(frame(page, menu, {rows: 17})).toMatchSnapshot();
	});

	test("a wizard's step, with the list of steps where the look has one", () => {
		const top = pageOf(block('wizard', {label: 'Set up'}, items.text, items.directory, items.progress));
		const [wizard] = top.items;
		const rows = wizard.items.map((step, index) => ({
			item: step,
			title: step.label,
			state: ['done', 'current', 'ahead'][index],
			answer: index === 0 ? 'Ada' : '',
		}));
		const page = new Page(top, [wizard], {progress: {rows: () => rows}, number: 2, count: 3, escape: 'back', work: []});
		expect(frame(page, asking({page, kind: 'text', value: '/srv'}), {columns: 80, rows: 10})).toMatchSnapshot();
	});
});
