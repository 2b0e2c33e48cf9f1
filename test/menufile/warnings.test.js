import {expect, test} from 'vitest';
import {parse} from '../../source/menufile/parse.js';
import {block, item} from '../support/workspace.js';

const check = text => parse(text, {file: 'm.conf', warnings: true});
const mode = item({name: 'mode', type: 'select', choices: 'a | b'});
const retries = item({name: 'r', type: 'select', choices: '0 | 1 | 5'});

test.for([
	[item({type: 'var', default: '"bob"'}), 'quotes are part of the value'],
	[item({type: 'var', default: '80 # the port'}), 'Put a comment on a line of its own'],
	[item({type: 'select', choices: 'a, b, c'}), 'not commas'],
	[`shell = cmd.exe\n${mode}${item({command: 'echo %RM_mode%'})}`, 'Write "!RM_name!"'],
	[mode + item({name: 'MODE', type: 'var'}), 'the same variable as "mode"'],
	[item({type: 'select', choices: 'a; b; c'}), 'Separate choices with |'],
	['begin item\ncommand += ls\nend\n', 'Write "command = ..."'],
	['begin item\nlabel == Go\nend\n', 'Write "label = ..."'],
	[item({type: 'var', pattern: '/^[a-z]+$/'}), 'slashes'],
	[item({type: 'var', default: '$HOME/x'}), 'defaultfrom'],
	[item({type: 'var | ask', default: 'enabled'}), 'counts as no'],
	[`exitafterauto = never\n${mode}`, 'remove the line'],
	[item({type: 'password'}), 'var | password'],
	[item({type: 'input'}), 'write "var"'],
	['begin item\ncommand : ls\nend\n', 'Write "command = ..."'],
	['begin item\ncommand = a\ncommand = b\nend\n', 'line 3 replaces it'],
	[`exitafterauto = no\n${mode}`, 'remove the line'],
	[item({type: 'var', choices: 'a | b'}), 'has no list'],
	[mode + item({when: 'mode == c'}), 'can only be "a", "b"'],
	[retries + item({when: '!r'}), 'can only be "0", "1", "5"'],
	[item({name: 'm', type: 'multiselect', choices: 'yes | b'}) + item({when: 'm == true'}), 'can only be'],
	[mode + item({when: 'mode == a && mode == b'}), 'Is || meant?'],
	[`timeout = 3\nexitafterauto\n${item({type: 'auto', command: 'true'})}`, 'timeout never runs'],
	[item({type: 'var', range: '1..5', default: '9'}), 'not in the item\'s "range"'],
	[item({command: 'true', onchange: 'true'}), 'takes no answer'],
	[mode + item({type: 'var', askwhen: 'mode == a'}), 'Use "when"'],
	[item({type: 'ask', buttons: 'Go'}), 'Name both'],
	[item({type: 'var', buttons: 'Go | Stop'}), "item's box has none"],
	[item({type: 'hidden', valuefrom: 'date'}), 'has no "name"'],
	[item({command: 'true', placeholder: 'x'}), 'asks for no text'],
	[block('wizard', {label: 'W', onfail: 'true'}, mode), 'onfail never runs'],
	[
		block('wizard', {label: 'W', onfail: 'true'}, block('menu', {label: 'P'}, 'item Test: true\n')),
		'onfail never runs',
	],
	[block('wizard', {label: 'W'}, block('menu', {label: 'P'}, item({label: 'Go?', type: 'review'}))), 'without asking'],
	[block('wizard', {label: 'W'}, block('menu', {label: 'P'}, item({type: 'var', timeout: 5}))), 'waits for Continue'],
	[item({type: 'multiselect', choices: 'a | b', default: 'a,b'}), 'not among the choices'],
	[item({name: 'a', type: 'var', validate: 'test -d "$RM_a"'}), '$RM_INPUT'],
	[block('wizard', {label: 'W'}, mode, item({type: 'var | notempty', askwhen: 'mode == a'})), 'stays empty'],
	[mode + item({label: 'Is {{mode}}'}), 'with its RM_'],
	[mode + item({command: 'echo {{RM_mode}}'}), 'not as {{RM_name}}'],
	[item({type: 'checkbox', command: 'true'}), 'onchange'],
	[item({arguments: '<file>', command: 'cat'}), '"$@"'],
])('%j gets one warning', ([text, remedy]) => {
	const {ok, diagnostics} = check(text);
	expect([ok, diagnostics.map(({message}) => message)]).toEqual([true, [expect.stringContaining(remedy)]]);
});

test.for([
	item({command: 'echo "a" # a shell reads this'}),
	item({label: 'Fix issue #12'}),
	item({label: '== Tools =='}),
	item({type: 'var', pattern: '/srv/.*/'}),
	item({type: 'select', choices: 'a: One, two | b'}),
	mode + item({when: 'mode != a'}),
	retries + item({when: 'r && r == 0'}),
	item({name: 't', type: 'var'}) + item({when: '!t && t != "" && t != no'}),
])('%j gets none', text => expect(check(text).diagnostics).toEqual([]));

test.for(["<<'EOF'", '<< EOF', '<<-EOF', '<<"EOF"'])('%s starts a block', start => {
	expect(check(`begin item\ncommand = ${start}\n\ta\n\tb\nEOF\nend\n`).menu.items[0].command).toBe('a\nb');
});

test('the same stays text in a file that is valid so', () => {
	expect(check(`text = << Back\n${mode}`).menu.text).toBe('<< Back');
});
