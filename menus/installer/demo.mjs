// The stand-ins for the steps of install.conf, under --demo. They print what the real steps might, and touch nothing.
import {setTimeout as sleep} from 'node:timers/promises';

const {RM_components = '', RM_folder, RM_port, RM_theme, RM_fail, LANTERN_FAIL, INKMENU_TRY} = process.env;
const filesOf = {server: ['lantern.mjs'], notes: ['notes.txt'], theme: [`theme.css (${RM_theme})`]};
const files = ['lantern.conf', 'password', ...RM_components.split('\n').flatMap(part => filesOf[part] ?? [])];

/** Prints the lines in turn, while the gauge moves up to `end`. */
async function play(lines, end = 100) {
	for (const [index, line] of lines.entries()) {
		console.log(`${Math.round((end * (index + 1)) / lines.length)}% ${line}`);
		await sleep(350);
	}
}

const steps = {
	copy: () => play(['Making a draft folder', ...files.map(name => `Copying ${name}`)]),
	async test() {
		const checks = [`Checking ${files.length} files`, 'Reading the settings', `Trying port ${RM_port}`];
		if (!(RM_fail || LANTERN_FAIL) || INKMENU_TRY !== '1') return play([...checks, 'The lamp is lit']);
		await play(checks, 75);
		console.log('\nThe lamp did not light.\nRetry will work. Quit rolls back.');
		process.exitCode = 7;
	},
	finish: () => play([`Moving the files to ${RM_folder}`, 'Removing the draft folder']),
};

await steps[process.argv[2]]();
