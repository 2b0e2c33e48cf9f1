import {expect} from 'vitest';
import {manifest} from '../support/tasks.js';
import {lacks, test} from '../support/workspace.js';

const shells = {
	bash: [['bash', '--norc', '-i'], 'eval "$(inkmenu --completion bash)"'],
	zsh: [['zsh', '-f', '-i'], 'autoload compinit; compinit -u -D; eval "$(inkmenu --completion zsh)"'],
	fish: [['fish', '--no-config', '-i'], 'inkmenu --completion fish | source'],
};
const hostile = "x $(touch ran) `touch ran`; it's";

for (const [shell, [argv, setUp]] of Object.entries(shells)) {
	test.concurrent.skipIf(lacks(shell))(
		`${shell} completes flags and names, and a hostile name stays text`,
		async ({here}) => {
			here.write('package.json', manifest({'test:unit': 'echo unit > unit', [hostile]: 'echo hostile > hostile'}));
			const pty = here.terminal(argv, {columns: 140});
			pty.press(`${setUp}; echo ready > ready`, 'Enter');
			await here.line('ready');
			await pty.press('inkmenu --unat', 'Tab').shows('inkmenu --unattended');
			await pty.press('test:u', 'Tab').shows('--unattended test:unit');
			pty.press('; echo > first', 'Enter');
			await here.line('first');
			await pty.press('inkmenu x', 'Tab').shows(/inkmenu x.*touch/);
			pty.press('Enter');
			expect([await here.line('unit'), await here.line('hostile'), here.has('ran')]).toEqual([
				'unit',
				'hostile',
				false,
			]);
		},
	);
}
