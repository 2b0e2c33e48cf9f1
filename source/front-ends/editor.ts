import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import type {Command, Question} from '../engine/front-end.js';
import {temporaryFolder} from '../system/host.js';

/** Lets the user change a text in their own editor. If that fails, the text stays as it was. */
export async function editOutside(
	{page, text: title}: Question,
	text: string,
	run: (command: Command) => Promise<number>,
): Promise<string> {
	const environment = page.variables.inherited;
	const folder = mkdtempSync(join(temporaryFolder(), 'inkmenu-'));
	const file = join(folder, 'answer.txt');
	try {
		writeFileSync(file, text === '' ? '' : `${text}\n`, {mode: 0o600});
		// By custom, these variables hold shell text, as in `code --wait`.
		const script = `${environment.VISUAL || environment.EDITOR || 'vi'} "$INKMENU_FILE"`;
		const command = {page, title, script, shell: '/bin/sh', folder, redact: (output: string) => output, secrets: []};
		if ((await run({...command, environment: {...environment, INKMENU_FILE: file}})) !== 0) return text;
		return readFileSync(file, 'utf8').replaceAll('\0', '').replaceAll('\r\n', '\n').replace(/\n$/, '');
	} finally {
		rmSync(folder, {recursive: true, force: true});
	}
}
