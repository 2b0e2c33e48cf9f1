// Every kind of screen, and the keys that lead to it. The tour knows only what a user knows.
//
// A visit is one run of inkmenu on `files['m.conf']`. Each of its scenes removes a file (`removes`), presses `keys`,
// and is then known by a text (`shows`) that is on the screen in every look and size.
import {fileURLToPath} from 'node:url';

const lines = (count, line) => Array.from({length: count}, (_, index) => line(index + 1));
const block = (kind, keys, ...inner) =>
	[`begin ${kind}`, ...Object.entries(keys).map(([key, value]) => `${key} = ${value}`), ...inner.flat(), 'end'].join(
		'\n',
	);
const item = (keys, ...inner) => block('item', keys, ...inner);
const menufile = (...parts) => `${parts.flat().join('\n')}\n`;

/** Keeps a `progress` command running for as long as a file exists. */
const holdWhile = file => `while [ -e ${file} ]; do sleep 0.05; done`;

/** `say` dresses a text. `fill` lengthens the label of a row that stands behind a box. */
const scripts = {
	narrow: {say: text => text, fill: () => ''},
	wide: {
		say: text => `${text} 漢字🙂`,
		// Every other row is shifted by one cell, so that a wide character lies across each edge of any box.
		fill: row => `${row % 2 ? ' ' : '  '}${'全角🍵文字'.repeat(16)}`,
	},
};

function everyItemType({say}) {
	return [
		`br ${say('Places')}`,
		item({label: say('Action'), help: say('Runs a command'), command: 'true'}),
		item({name: 'tls', label: say('Ticked'), type: 'checkbox | selected', default: 'yes'}),
		item({name: 'logs', label: say('Unticked'), type: 'checkbox', default: 'yes', help: say('Keeps logs')}),
		item({name: 'size', label: say('Small'), type: 'radio | selected', default: 'small'}),
		item({name: 'size', label: say('Large'), type: 'radio', default: 'large'}),
		'br',
		item({name: 'who', label: say('Name'), type: 'var', default: say('Ada')}),
		item({name: 'sure', label: say('Sure'), type: 'var | ask', default: 'yes'}),
		item({name: 'pin', label: say('Secret'), type: 'var | password', default: 'hunter2'}),
		item({name: 'memo', label: say('Memo'), type: 'var | multiline', default: say('Dear all')}),
		item({name: 'tea', label: say('Tea'), type: 'select', choices: `green: ${say('Green')} | black`}),
		item({name: 'with', label: say('With'), type: 'multiselect', choices: 'milk | honey', default: 'milk | honey'}),
		item({name: 'image', label: say('Image'), type: 'file', default: '/srv/a.iso'}),
		item({name: 'target', label: say('Target'), type: 'directory', default: '/srv'}),
		item({name: 'load', label: say('Computed'), valuefrom: `echo ${say('idle')}`}),
		item({label: say('Message'), type: 'msgbox', bullet: '*'}),
		item({label: say('Viewer'), type: 'view', command: 'true', bullet: ''}),
		item({label: say('Summary'), type: 'review'}),
		item({label: say('\\u001b[32mGreen\\u001b[0m work'), type: 'progress', command: 'true'}),
		item({label: say('Dummy'), type: 'dummy'}),
	];
}

function everyBox({say, fill}) {
	const prose = 'The quick brown fox jumps over the lazy dog, and then does it all again.';
	const choice = keys => block('choice', keys);
	const boxes = [
		[{key: 'm', type: 'msgbox', title: say('Notice'), icaption: `${say('Read me')}\\n${say(prose)}`}],
		[{key: 'l', type: 'msgbox', icaption: lines(60, row => say(`Verse ${row}`)).join('\\n')}],
		[{key: 'y', name: 'agrees', type: 'var | ask', icaption: say('Do you agree?'), help: say('Think first')}],
		[{key: 'c', type: 'ask', icaption: say('Wipe it?'), buttons: `${say('Wipe')} | Keep`, command: 'true'}],
		[
			{
				key: 't',
				name: 'town',
				type: 'var | notempty',
				icaption: say('Which town?'),
				placeholder: say('Paris'),
				pattern: '[A-Z].*',
				error: say('Use a capital.'),
			},
		],
		[{key: 'p', name: 'password', type: 'var | password | confirm', icaption: say('New password')}],
		[{key: 'n', name: 'notes', type: 'var | multiline', icaption: say('Your notes')}],
		[{key: 's', name: 'fruit', type: 'select', icaption: say('Which fruit?'), choices: `${say('fig')} | pear | plum`}],
		[
			{
				key: 'z',
				name: 'zone',
				type: 'select',
				icaption: say('Which zone?'),
				choices: lines(70, row => `z${row}: ${say(`Zone ${row}`)}`).join(' | '),
			},
		],
		[
			{key: 'g', name: 'store', type: 'select', icaption: say('Which store?')},
			`br ${say('Built in')}`,
			choice({value: 'sqlite', label: say('SQLite'), help: say('One file')}),
			`br ${say('Servers')}`,
			choice({value: 'postgres', help: say('A server')}),
			choice({value: 'oracle', disabled: say('Needs a licence')}),
		],
		[
			{
				key: 'u',
				name: 'parts',
				type: 'multiselect',
				icaption: say('Which parts?'),
				choices: `core: ${say('Core')} | docs: ${say('Docs')} | extras`,
				default: 'docs',
			},
		],
		[{key: 'f', name: 'file', type: 'file', icaption: say('Which file?'), default: 'shelf/'}],
		[{key: 'd', name: 'folder', type: 'directory', icaption: say('Which folder?'), default: 'shelf/'}],
		[{key: 'v', type: 'view', icaption: say('The licence'), command: 'cat licence.txt'}],
		[{key: 'a', name: 'terms', type: 'view | ask', icaption: say('The terms'), command: 'head -n 3 licence.txt'}],
		[{key: 'r', type: 'review', icaption: say('All correct?')}],
		[{key: 'b', type: 'view', icaption: say('Broken'), command: `echo ${say('No such disk')} >&2; exit 4`}],
		[
			{
				key: 'w',
				type: 'progress',
				label: say('Working'),
				command: `echo ${say('first line')}; echo 42% ${say('Copying')}; ${holdWhile('copying')}`,
			},
		],
	];
	return lines(48, row => {
		const [keys = {command: 'true'}, ...inner] = boxes[row - 1] ?? [];
		return item({label: `Row ${row}${keys.key ? ` ${keys.key}` : ''}${fill(row)}`, ...keys}, ...inner);
	});
}

function wizardSteps({say}) {
	return [
		item({name: 'host', label: say('Host'), icaption: say('Which host?'), type: 'var', default: say('web')}),
		item({name: 'mode', label: say('Mode'), icaption: say('Which mode?'), type: 'select', choices: 'easy | expert'}),
		item({name: 'boot', label: say('Boot'), icaption: say('Start at boot?'), type: 'checkbox', default: 'yes'}),
		item({label: say('Review'), icaption: say('Ready to go?'), type: 'review'}),
		item({label: say('Prepare'), type: 'progress', command: 'true'}),
		item({
			label: say('Working'),
			type: 'progress',
			command: `echo ${say('Disk is full')}; echo 70% ${say('Unpacking')}; ${holdWhile('unpacking')}; exit 3`,
		}),
		item({label: say('Clean up'), type: 'progress', command: 'true'}),
	];
}

function menuVisit(script) {
	const {say} = script;
	return {
		files: {
			'm.conf': menufile(
				`caption = ${say('Everything')}`,
				`text = ${say('Text above')}`,
				`aftertext = ${say('Text below')}`,
				['logo = <<END', `/\\/\\ ${say('logo')}`, '\\/\\/', 'END'],
				everyItemType(script),
				block('menu', {label: say('Boxes'), key: 'b', text: say('Inside')}, everyBox(script)),
				block('wizard', {label: say('Wizard'), key: 'w'}, wizardSteps(script)),
				item({name: 'QUIT', label: say('Quit')}),
			),
			'licence.txt': menufile(lines(80, row => say(`Clause ${row}`))),
			[`shelf/${say('books')}/a.txt`]: '',
			'shelf/maps/a.txt': '',
			[`shelf/${say('list')}.txt`]: '',
			copying: '',
			unpacking: '',
		},
		scenes: [
			{name: 'menu', shows: 'Action'},
			{name: 'menu, after a tick', keys: ['Down', 'Down', 'Space'], shows: 'Keeps logs'},
			{name: 'menu, at its end', keys: ['End'], shows: 'Wizard'},
			{name: 'keys', keys: ['?'], shows: 'Keys'},
			{name: 'filter, empty', keys: ['Enter', '/'], shows: 'Action'},
			{name: 'filter', keys: ['ro', 'w 1'], shows: 'row 1'},
			{name: 'filter, no match', keys: ['qqq'], shows: 'row 1qqq'},
			{name: 'filter, closed', keys: ['Esc'], shows: 'Wizard'},
			{name: 'submenu', keys: ['b'], shows: 'Row 1 '},
			{name: 'submenu, scrolled', keys: ['End', ...lines(12, () => 'Up')], shows: 'Row 36'},
			{name: 'message', keys: ['m'], shows: 'Read me'},
			{name: 'long message', keys: ['Enter', 'l'], shows: 'Verse 1'},
			{name: 'yes or no', keys: ['Enter', 'y'], shows: 'Do you agree?'},
			{name: 'confirmation', keys: ['y', 'c'], shows: 'Wipe it?'},
			{name: 'text, empty', keys: ['n', 't'], shows: 'Which town?'},
			{name: 'text', keys: [say('oslo'), 'Left'], shows: 'oslo'},
			{name: 'text, refused', keys: ['Enter'], shows: 'Use a capital.'},
			{
				name: 'text, longer than its field',
				keys: ['Home', 'N', 'End', say(' on the fjord').repeat(12), '!'],
				shows: '!',
			},
			{name: 'password', keys: ['Enter', 'p', say('secret')], shows: 'New password'},
			{name: 'password, again', keys: ['Enter'], shows: 'again'},
			{name: 'multiline', keys: [say('secret'), 'Enter', 'n', say('one'), '\x1b\r', say('two')], shows: 'two'},
			{name: 'select', keys: ['Enter', 's', 'Down'], shows: 'Which fruit?'},
			{name: 'select, long', keys: ['Enter', 'z', ...lines(40, () => 'Down')], shows: 'Zone 41'},
			{name: 'select, filtered', keys: ['ne 6'], shows: 'Zone 60'},
			{name: 'select, with groups', keys: ['Enter', 'g'], shows: 'Which store?'},
			{name: 'multiselect', keys: ['Enter', 'u', 'Space', 'Down'], shows: 'Which parts?'},
			{name: 'file', keys: ['Enter', 'f'], shows: 'Which file?'},
			{name: 'directory', keys: ['li', 'Tab', 'Enter', 'd'], shows: 'Which folder?'},
			{name: 'view', keys: ['Enter', 'v'], shows: 'Clause 1'},
			{name: 'view, at its end', keys: ['End'], shows: 'Clause 80'},
			{name: 'view, to accept', keys: ['Enter', 'a'], shows: 'Decline'},
			{name: 'review', keys: ['y', 'r'], shows: 'All correct?'},
			{name: 'failed reading', keys: ['y', 'b'], shows: 'No such disk'},
			{name: 'progress', keys: ['Enter', 'w'], shows: '42%'},
			{name: 'submenu, with answers', removes: 'copying', shows: 'Row 17'},
			{name: 'wizard, text', keys: ['Left', 'w'], shows: 'Which host?'},
			{name: 'wizard, select', keys: ['Enter'], shows: 'Which mode?'},
			{name: 'wizard, yes or no', keys: ['Enter'], shows: 'Start at boot?'},
			{name: 'wizard, review', keys: ['y'], shows: 'Ready to go?'},
			{name: 'wizard, in the review', keys: ['Up'], shows: 'Ready to go?'},
			{name: 'wizard, progress', keys: ['y'], shows: '70%'},
			{name: 'wizard, failure', removes: 'unpacking', shows: 'Retry'},
		],
	};
}

function taskVisit({say, fill}) {
	return {
		flags: ['--dry-run'],
		files: {
			'm.conf': menufile(
				`caption = ${say('Project')}`,
				'tasks',
				`br ${say('Develop')}`,
				item({name: 'build', label: 'build', help: say('Compile it'), command: `echo ${say('compiling')}`}),
				item({name: 'test', label: 'test', help: say('Check it'), command: '<<END\necho one\necho two\nEND'}),
				item({name: 'ship', label: 'ship', arguments: '<env> [--force]', command: 'echo "$@"'}),
				lines(30, row => item({name: `job${row}`, label: `job${row}${fill(row)}`, command: 'true'})),
			),
		},
		scenes: [
			{name: 'tasks', shows: 'build'},
			{name: 'tasks, one marked', keys: ['Tab'], shows: 'Check it'},
			{name: 'tasks, filtered', keys: ['/', 'buil'], shows: 'Compile it'},
			{name: 'dry-run preview', keys: ['Enter'], shows: 'compiling'},
		],
	};
}

export const visits = Object.entries(scripts).flatMap(([scriptName, script]) =>
	[menuVisit(script), taskVisit(script)].map(({scenes, ...visit}) => ({
		...visit,
		isWide: scriptName === 'wide',
		scenes: scenes.map(scene => ({...scene, name: `${scene.name} (${scriptName})`})),
	})),
);

const setup = (name, scheme, size, {env, isNarrowOnly} = {}) => {
	const [columns, rows] = size.split('x').map(Number);
	return {
		file: fileURLToPath(new URL(`../fixtures/frames/${name}-${size}.txt`, import.meta.url)),
		name: `${name} at ${size}`,
		visits: visits.filter(({isWide}) => !(isWide && isNarrowOnly)),
		flags: [`-c${scheme}`],
		env,
		columns,
		rows,
	};
};

/** The setups whose frames are recorded. The schemes differ mostly in colour, so a small screen does for the rest. */
export const classicSetups = [
	...['80x24', '40x12', '160x45'].map(size => setup('scheme-1', 1, size)),
	setup('scheme-8', 8, '80x24'),
	setup('no-color', 1, '80x24', {env: {NO_COLOR: '1'}, isNarrowOnly: true}),
	setup('ascii', 1, '80x24', {env: {LANG: 'C'}}),
	...[2, 3, 4, 5, 6, 7, 9].map(scheme => setup(`scheme-${scheme}`, scheme, '40x12', {isNarrowOnly: true})),
];
