// The steps of install.conf. The answers arrive as RM_ variables, and a line "42% text" moves the gauge.
// All is built in a draft folder first, so a step can be retried, and a failure leaves an older Lantern whole.
import {execFileSync} from 'node:child_process';
import * as fs from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';

const {RM_folder = '', RM_components = '', RM_port, RM_password, RM_theme, RM_fail, RM_INPUT = ''} = process.env;
const draft = resolve(RM_folder, '.draft');
const wants = part => RM_components.split('\n').includes(part);
const write = (name, text, options) => fs.writeFileSync(join(draft, name), text, options);
const dropDraft = () => fs.rmSync(draft, {recursive: true, force: true});

function fail(message, status = 1) {
	console.log(message);
	process.exit(status);
}

async function stage(line) {
	console.log(line);
	await sleep(300); // Only so that an audience can see the gauge move.
}

const steps = {
	check(folder = resolve(RM_INPUT)) {
		const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
		if (names.length > 0 && !names.includes('lantern.conf')) fail('This folder is in use. Pick a new or empty one.');
		while (!fs.existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
		fs.accessSync(join(folder, '/'), fs.constants.W_OK);
	},
	async copy() {
		dropDraft();
		fs.mkdirSync(draft, {recursive: true});
		await stage('20% Writing the settings');
		write('lantern.conf', `port=${RM_port}\n`);
		write('password', RM_password, {mode: 0o600});
		await stage('60% Copying the parts');
		const colors = RM_theme === 'night' ? 'background: #123; color: #eed' : 'background: #fed; color: #321';
		if (wants('server')) write('lantern.mjs', fs.readFileSync(new URL('lantern.mjs', import.meta.url)));
		if (wants('notes') && !fs.existsSync(join(RM_folder, 'notes.txt'))) write('notes.txt', 'Trim the wick.\n');
		if (wants('theme')) write('theme.css', `body { ${colors} }\n`);
	},
	async test() {
		await stage('Checking the files');
		if (RM_fail && !fs.existsSync(join(draft, '.failed'))) {
			write('.failed', '');
			fail('The lamp did not light, as you asked. It will on a second try.', 7);
		}
		if (wants('server')) execFileSync(process.execPath, ['--check', join(draft, 'lantern.mjs')]);
	},
	async finish() {
		await stage('Moving the files');
		for (const name of fs.readdirSync(draft))
			if (name[0] !== '.') fs.renameSync(join(draft, name), join(RM_folder, name));
		dropDraft();
	},
	tidy() {
		for (const [part, name] of Object.entries({server: 'lantern.mjs', theme: 'theme.css'}))
			if (!wants(part)) fs.rmSync(join(RM_folder, name), {force: true});
	},
	undo() {
		dropDraft();
		if (fs.existsSync(RM_folder) && fs.readdirSync(RM_folder).length === 0) fs.rmdirSync(RM_folder);
	},
};

try {
	await steps[process.argv[2]]();
} catch (error) {
	fail(error.path ? `You cannot write to ${error.path}.` : error.message);
}
