import {describe, expect, test} from 'vitest';
import {parse} from '../../source/menufile/parse.js';
import {block, item} from '../support/workspace.js';

const check = text => parse(text, {file: 'm.conf', warnings: true});
const messages = text => check(text).diagnostics.map(({line, message}) => `${line}: ${message}`);
const host = 'item Host\n  name = host\n  type = var\n';
const wizard = (...steps) => block('wizard', {label: 'Setup'}, ...steps);
const box = keys => item({name: 'tls', type: 'checkbox', default: 'yes', ...keys});
const skipped = askwhen => wizard(item({name: 'disk', type: 'var | notempty', askwhen}));

describe('a valid guess', () => {
	test.for([
		[`${host}item Save: echo "host=[$host]"`, '4: nothing here sets $host. Write "$RM_host".'],
		[`${host}item Save: echo host=\${host}; echo "it's $host'"`, 'Write "$RM_host"'],
		[`${host}item Save: echo $RM_HOST`, 'Write "$RM_host"'],
		['item Port\n  type = var\nrunonexit = echo $port', 'Write "$RM_Port"'],
		['item Find: grep "$INPUT" log\n  type = input', 'Write "$RM_INPUT"'],
		[`${host}text = On {{host}}`, '{{RM_host}}'],
		[box(), '"type = checkbox | selected"'],
		[box({default: 'True', onchange: 'echo $RM_tls'}), '"type = checkbox | selected"'],
		[`text = Up $(uptime -p)\n${host}`, '"valuefrom = uptime -p"'],
		[`br On $(hostname)\n${host}`, '"valuefrom = hostname"'],
		['item Since $(date): true', '"valuefrom = date"'],
		[wizard(item({name: 'git', type: 'ask'}), item({when: 'git', command: 'git init'})), '"type = var | ask"'],
		['item git\n  type = ask', '"type = var | ask"'],
		[block('wizard', {}, host), 'add "type = auto" to it, and "exitafterauto"'],
		[host + block('wizard', {}, 'item a: x\n'), 'Give it a "label"'],
		['item Disk df -h\n  help = Free space', 'this item does nothing'],
		['item Disk: df -h\n  text = Free space', '2: an item has no "text", so this one is the whole menu\'s'],
		['item Log out: exit', 'indent "name = QUIT"'],
		[item({label: 'Cancel', command: 'exit 1'}), 'write "name = QUIT"'],
		[skipped('disk != ""'), 'stays empty'],
		[skipped('disk == "" && INPUT'), 'stays empty'],
	])('%j gets one warning, with the line to write', ([text, remedy]) => {
		expect([check(text).ok, messages(text)]).toEqual([true, [expect.stringContaining(remedy)]]);
	});

	test.for([
		`${host}item a: echo "$RM_host" $hostname $HOST \\$host '$host' # $host`,
		`${host}item a: host=$RM_host; echo $host`,
		`${host}item a: for host in a b; do echo $host; done`,
		`${host}item a: cat list | while IFS= read -r user host; do echo $host; done`,
		`${host}item a: . ./settings; echo $host`,
		`shell = pwsh\n${host}item a: echo $host`,
		'item USER\n  type = var\nitem As {{USER}}: echo $USER',
		'item PORT\n  type = var\n  defaultfrom = echo $PORT',
		box({type: 'checkbox | selected'}),
		box({defaultfrom: 'echo yes'}),
		box({default: '-v'}),
		`${box()}runonexit = [ "$RM_tls" = yes ]`,
		`${box()}runonexit = printenv | grep RM_`,
		'item Pay 5 $ (net): echo $(date)',
		wizard(item({label: 'Go on?', type: 'ask'}), 'item Continue\n  type = ask\n'),
		wizard(item({name: 'upgrade', type: 'ask', buttons: 'Upgrade | Leave'})),
		block('wizard', {type: 'auto'}, host, block('wizard', {}, 'item a: x\n')),
		'item Log out: exit\n  name = QUIT',
		item({label: 'Fail', command: 'exit 9'}),
		skipped('disk == ""'),
		skipped('!disk || INPUT'),
		wizard(block('wizard', {askwhen: '!disk'}, item({name: 'disk', type: 'var | notempty'}))),
	])('%j gets none', text => expect(messages(text)).toEqual([]));
});

const port = 'begin item\n  name = port\n  type = var\n  default = 80\nend\n';
const user = 'item Go: echo $RM_port\n  when = port\n';

test.for([
	['item Age\n  type = var\n  min = 1\n  max = 9', '3: unknown key "min". Write "range"'],
	[
		'item TLS\n  type = toggle\n  default = 1\n  flag = tls\nitem a: x\n  when = TLS',
		'2: unknown type "toggle". Write "type = checkbox"',
	],
	[
		`begin form\n  label = F\n${port}${user}end`,
		'1: "begin" must be followed by item, menu, wizard or choice. Write "begin wizard"',
	],
	[`begin wizrad\nlabel = W\n${port}${user}end`, 'Did you mean "wizard"?'],
	[`begin page\n${port}${user}end`, '1: "begin" must be followed by'],
	[`wizard Setup\n  type = auto\n${port}end`, '1: unknown key "wizard". Write "begin wizard"'],
	[wizard(port.replace('begin', 'begn'), user), 'Did you mean "begin"?'],
	[wizard(port.replace('begin item\n', ''), user), 'a wizard cannot have the type "var"'],
	[`${port.replace('begin ', '')}${user}`, '1: write "item LABEL: COMMAND"'],
	[`${port.replace('end\n', '')}caption = C\n${user}${port}`, '5: "caption" cannot stand inside an item'],
	[`${port.replace('end', 'ned')}${port}`, '5: unknown key "ned"'],
	[`${port.replace('name', 'nmae')}${user}startat = port`, '2: unknown key "nmae"'],
	['item Size\n  type = select\n  options = a | b', '3: unknown key "options"'],
	['item Size\ntype = select\nchoices = a | b', '1: write "item LABEL: COMMAND"'],
	['begin wizard\n  item a\n    type = var\n  end\n  item b: x\nend', '4: remove this "end"'],
	['item a\n  comand = <<END\n    ls\n    pwd\n  END', '2: unknown key "comand"'],
	['begin item\n  command = ls\n    pwd\n    date\nend', '3: unknown key "pwd".'],
	[wizard('item a: <<END\n ls\n'), 'this value never ends'],
])('one mistake gives one error: %j', ([text, message]) => {
	expect([check(text).ok, messages(text)]).toEqual([false, [expect.stringContaining(message)]]);
});

test('separate mistakes are all reported', () => {
	const text =
		'begin item\nlable = a\nend\nbegin item\nbegin item\ntype = chekbox\nend\ndefault = 1\nitem b: x\ndefault = 2';
	expect(check(text).diagnostics.map(({line}) => line)).toEqual([2, 4, 6, 8, 10]);
});
