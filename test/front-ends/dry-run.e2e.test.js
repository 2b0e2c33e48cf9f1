import {expect} from 'vitest';
import {block, item, test} from '../support/workspace.js';

const password = item({name: 'pw', type: 'var | password'});
const command = 'echo create the admin user';
const wizard = `exitafterauto\n${block('wizard', {type: 'auto'}, password, item({label: 'Create', type: 'progress', command}))}`;

test.concurrent("a dry run stars no word of a command's own text", async ({here}) => {
	here.write('m.conf', wizard);
	const {stdout} = await here.run(['m.conf', '--unattended', '--dry-run', '--set', 'pw=admin']);
	expect(stdout).toContain(`#   ${command}\n`);
});

test.concurrent.for([[[]], [['--inline']], [['--plain']], [['-c', '1']]])(
	'nor does one on the terminal: %j',
	async ([words], {here}) => {
		here.write('m.conf', wizard);
		const pty = here.terminal(['inkmenu', 'm.conf', '--dry-run', '--set', 'pw=admin', '--skip-answered', ...words]);
		await pty.shows(/create the \S+ user/);
		expect(pty.screen).toContain(command);
	},
);

test.concurrent('a password among the arguments is starred, also if it needs quotes', async ({here}) => {
	here.write('m.conf', password + item({name: 'login', command: 'login "$@"'}));
	const words = ['--unattended', '--dry-run', '--set', "pw=it's", 'login', '--', "--password=it's"];
	expect((await here.run(['m.conf', ...words])).stdout).toContain("login '--password=********'\n");
});
