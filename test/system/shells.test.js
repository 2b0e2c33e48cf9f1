import {expect} from 'vitest';
import {shellCallFor} from '../../source/system/windows/shells.js';
import {item, lacks, test} from '../support/workspace.js';

const hostile = `-a; touch ran "b" $(touch ran) 'c' %OS%`;

test.concurrent.for([
	['pwsh', '"<$env:RM_v>"; foreach ($word in $args) { "<$word>" }; node -e "process.exit(4)"'],
	['fish', 'printf "<%s>\\n" $RM_v $argv; exit 4'],
	['zsh', 'printf "<%s>\\n" "$RM_v" "$@"; exit 4'],
])(
	'with shell = %s, values and arguments stay text, and the status is kept',
	async ([shell, command], {here, skip}) => {
		skip(lacks(shell));
		here.write('m.conf', `shell = ${shell}\n${item({name: 'v', type: 'var'})}${item({name: 'go', command})}`);
		const {status, stdout} = await here.run(['m.conf', 'go', '--set', `v=${hostile}`, '--', hostile, '']);
		expect([status, stdout, here.has('ran')]).toEqual([4, `<${hostile}>\n<${hostile}>\n<>\n`, false]);
	},
);

test.for([
	['/bin/sh', 'sh.exe'],
	['bash -eu', 'bash.exe'],
])(
	"on Windows %s is Git's %s, not the one on the PATH, and gets no text on its command line",
	async ([shell, file], {here}) => {
		here.writeAll({'Git/cmd/git.exe': '', [`Git/bin/${file}`]: '', 'System32/bash.exe': '', 'System32/sh.exe': ''});
		const environment = {Path: `${here.path('System32')};${here.path('Git/cmd')}`};
		const command = {shell, environment, folder: here.folder, script: 'printf "<%s>" "$@"', args: [hostile, '']};
		const {
			argv: [program, ...words],
			variables,
		} = shellCallFor(command, false);
		expect([program, words.join(' ').includes('touch')]).toEqual([here.path(`Git/bin/${file}`), false]);
		expect((await here.exec(['bash', ...words], {env: variables})).stdout).toBe(`<${hostile}><>`);
	},
);

test('include takes ~ for the home folder', async ({here}) => {
	here.writeAll({'../common.conf': item({name: 'a', label: 'A'}), 'm.conf': 'include = ~/common.conf\n'});
	expect((await here.run(['m.conf', '--list'])).stdout).toBe('a\tA\n');
});
