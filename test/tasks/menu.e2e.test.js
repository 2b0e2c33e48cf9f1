import {expect} from 'vitest';
import {bin, lacks, test} from '../support/workspace.js';

const Makefile = `##@ Develop
build: ## Compile the sources
\t@echo "build $(V)" | tee -a log
lint: ## Check the style
\t@echo lint >> log; exit 3
##@ Release
ship: ## Upload a compiled archive
\t@echo ship | tee -a log
main.o:
\t@echo object >> log
`;

async function open(here, files = {Makefile}, words = []) {
	here.writeAll(files);
	const pty = here.terminal([process.execPath, bin, ...words]);
	await pty.shows(/Esc (?:quit|back)/);
	return pty;
}

test.concurrent.for(['-c0', '-c1', '--inline'])(
	'a row has its description, preview and last result, with %s',
	async (look, {here}) => {
		const pty = await open(here, {Makefile}, [look]);
		await pty.shows(/Develop\n.*❯ build +Compile the sources.*Release.*More ›.*\$ make build\n +@echo "build/s);
		await pty.press('Enter').shows(/build\n.*Press any key/s);
		await pty.press('x', 'Down', 'Enter').shows('Failed with status 2');
		const inFigures = /sources +✓ \d\.\d s\n.*style +✗ 2 · \d/;
		await pty.press('x').shows(look === '-c1' ? inFigures : /sources +✓ done.*\n.*style +✗ failed \(2\)/);
	},
);

test.concurrent('/ finds names before descriptions, in submenus too', async ({here}) => {
	const pty = await open(here, {Makefile: `${Makefile}compile.o:\n`});
	await pty.press('/', 'compile').shows(/❯ More › compile\.o\n +build .*\n +ship /);
});

test.concurrent('marked tasks run in turn, up to the first failure', async ({here}) => {
	const pty = await open(here);
	await pty.press('Tab', 'Tab', 'Tab').shows('3 marked: build, lint, ship');
	await pty.press('Enter').shows('Failed with status 2');
	expect(here.read('log')).toBe('build \nlint\n');
});

test.concurrent('Ctrl-O edits the arguments, Ctrl-X runs and leaves, and the menu opens on the last task', async ({
	here,
}) => {
	const pty = await open(here);
	await pty.press('\x0f', '"V=a b', 'Enter').shows('A quote is not closed');
	await pty.press('"', 'Enter').shows('Press any key');
	expect(await pty.press('x', 'Esc').status()).toBe(0);
	await here.run(['--last']);
	expect(here.read('log')).toBe('build a b\nbuild a b\n');
	expect(await (await open(here)).press('Down', '\x18').status()).toBe(2);
	await (await open(here)).shows('❯ lint');
});

test.concurrent.skipIf(lacks('just'))(
	"just's parameters are shown, asked for, and filled in for editing",
	async ({here}) => {
		const justfile = "deploy env region='eu:1' *rest:\n  printf '%s\\n' {{quote(env)}} {{region}} > deployed\n";
		const pty = await open(here, {justfile});
		await pty.shows('deploy env [region=eu:1] [rest...]');
		await pty.press('\x0f', 'test', 'Enter').shows('› test eu:1');
		await pty.press('Backspace', '2', 'Enter').shows('Press any key');
		expect(here.read('deployed')).toBe('test\neu:2\n');
		await pty.press('x').shows('Esc quit');
		await pty.press('Enter', '\x15', "it's $(on)", 'Enter').until(() => here.read('deployed') === "it's $(on)\neu:1\n");
	},
);
