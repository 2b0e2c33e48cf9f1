import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import type {Command, Question} from '../engine/front-end.js';
import {isWindows, temporaryFolder} from '../system/host.js';
import {decode} from '../text/decode.js';
import {defaultShell, shellQuote} from '../text/shell-quote.js';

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
		const editor = environment.VISUAL || environment.EDITOR || (isWindows ? 'notepad' : 'vi');
		const script = `${existsSync(editor) ? shellQuote(editor) : editor} "$INKMENU_FILE"`;
		const command = {page, title, script, shell: defaultShell, folder, redact: (output: string) => output, secrets: []};
		if ((await run({...command, environment: {...environment, INKMENU_FILE: file}})) !== 0) return text;
		return decode(readFileSync(file)).replaceAll('\0', '').replaceAll('\r\n', '\n').replace(/\n$/, '');
	} finally {
		rmSync(folder, {recursive: true, force: true});
	}
}
