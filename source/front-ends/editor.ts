import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {CannotRun, type Command, type Question} from '../engine/front-end.js';
import {isWindows, temporaryFolder} from '../system/host.js';
import {decode} from '../text/decode.js';
import {causeOf, codeOf, exitStatus} from '../text/failure.js';
import {plainLine} from '../text/sanitize.js';
import {defaultShell, shellQuote} from '../text/shell-quote.js';

const shellCauses: Readonly<Record<number, string>> = {
	[exitStatus.notFound]: 'no such program',
	[exitStatus.cannotRun]: 'it cannot be run',
};

/** Lets the user change a text in their own editor. If that fails, the text stays as it was, and `refusal` says why. */
export async function editOutside(
	{page, text: title}: Question,
	text: string,
	run: (command: Command) => Promise<number>,
): Promise<Pick<Question, 'value' | 'refusal'>> {
	const {say} = page.display;
	const environment = page.variables.inherited;
	// By custom, these variables hold shell text, as in `code --wait`.
	const editor = environment.VISUAL || environment.EDITOR || (isWindows ? 'notepad' : 'vi');
	const unchanged = (why: string) => ({value: text, refusal: plainLine(why)});
	const notStarted = (cause: string) => unchanged(`${say('not-started', {title: editor})}: ${cause}`);
	let folder: string | undefined;
	let status: number | undefined;
	try {
		folder = mkdtempSync(join(temporaryFolder(), 'inkmenu-'));
		const file = join(folder, 'answer.txt');
		writeFileSync(file, text === '' ? '' : `${text}\n`, {mode: 0o600});
		const script = `${existsSync(editor) ? shellQuote(editor) : editor} "$INKMENU_FILE"`;
		const command = {page, title, script, shell: defaultShell, folder, redact: (output: string) => output, secrets: []};
		status = await run({...command, environment: {...environment, INKMENU_FILE: file}});
		const cause = shellCauses[status];
		if (status !== 0) return cause ? notStarted(cause) : unchanged(say('failed', {title: editor, status}));
		return {value: decode(readFileSync(file)).replaceAll('\0', '').replaceAll('\r\n', '\n').replace(/\n$/, '')};
	} catch (error) {
		if (error instanceof CannotRun) return notStarted(error.message);
		if (codeOf(error) === '') throw error;
		if (status === 0) return unchanged(`cannot read what ${editor} wrote: ${causeOf(error)}`);
		return notStarted(`cannot write in ${temporaryFolder()}: ${causeOf(error)}`);
	} finally {
		if (folder) rmSync(folder, {recursive: true, force: true});
	}
}
