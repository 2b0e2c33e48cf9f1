import {cancel} from '../../engine/front-end.js';
import {leavesBox, type Step} from '../../engine/page.js';
import type {Block} from '../../menufile/menu.js';
import type {Terminal} from '../../system/terminal.js';
import {edit, lineWith} from '../../text/line-editor.js';
import {editLines} from '../../text/lines-editor.js';
import {plainText} from '../../text/sanitize.js';
import {graphemes, spaces, widthOf} from '../../text/width.js';
import type {Say} from '../../text/words.js';
import {wrapLine} from '../../text/wrap.js';

type ReadOptions = {
	readonly isSecret?: boolean;
	/** Whether a paste keeps its line ends. */
	readonly keepsLines?: boolean;
	/** Seconds after which the answer is an empty line, unless a key comes first. */
	readonly seconds?: number;
};

const editingKeys = ['text', 'backspace', 'ctrl-u', 'ctrl-w', 'word-backspace'];

/** The output that changes the echoed line from `old` to `now`. A letter that loses a combining mark is written again. */
function echoOf(old: string, now: string): string {
	if (now.length >= old.length) return plainText(now.slice(old.length));
	let kept = 0;
	for (const glyph of graphemes(old)) {
		if (kept + glyph.length > now.length) break;
		kept += glyph.length;
	}
	return '\b \b'.repeat(widthOf(old.slice(kept))) + plainText(now.slice(kept));
}

/** Prints and reads whole lines, with no escape sequences. */
export class LineIo {
	/** The wizard's step that is being asked, if any. */
	step?: Step;
	/** The wizard or the page of fields that the last step stood in. */
	block?: Block;
	/** What the last line held when it ended, also by Esc. */
	lastTyped = '';

	/** The countdown of the question that is being asked. Only its first line has one. */
	seconds?: number;

	constructor(
		private readonly terminal: Terminal,
		readonly word: Say,
	) {}

	pause(): Promise<string | typeof cancel> {
		return this.read(`${this.word('plain-continue')} `, {isSecret: true});
	}

	say(...lines: readonly (string | undefined)[]): void {
		for (const line of lines) if (line !== undefined) this.terminal.write(`${plainText(line)}\n`);
	}

	/** A line broken between its words, with the later rows indented. */
	hanging(line: string, indent: number): string {
		const width = Math.max(20, this.terminal.size.columns - indent - 1);
		// A URL can be copied only if the terminal wraps it.
		const rows = wrapLine(line.slice(indent), width, !line.includes('://'));
		return line.slice(0, indent) + rows.join(`\n${spaces(indent)}`);
	}

	/** Reads a line. It echoes by itself, so that keys and signals mean here what they mean on the full screen. */
	async read(prompt: string, options: ReadOptions = {}): Promise<string | typeof cancel> {
		const {terminal} = this;
		const {isSecret = false, keepsLines = false, seconds = this.seconds} = options;
		this.seconds = undefined;
		let timer: NodeJS.Timeout | undefined;
		let typed = '';
		terminal.write(plainText(prompt));
		try {
			return await this.terminal.wait<string | typeof cancel>(
				finish => {
					if (seconds !== undefined) timer = setTimeout(finish, seconds * 1000, '');
					return key => {
						clearTimeout(timer);
						if (key.name === 'enter') finish(typed);
						else if (leavesBox(key, this.step)) finish(cancel);
						else if (key.name === 'oversized-paste')
							terminal.write(`\n${this.word('long-paste')}\n${plainText(prompt + (isSecret ? '' : typed))}`);
						else if (editingKeys.includes(key.name) || key.name === 'paste') {
							const {before} = (keepsLines ? editLines : edit)(lineWith(typed), key);
							if (!isSecret) terminal.write(echoOf(typed, before));
							typed = before;
						}
					};
				},
				{takesEveryEscape: this.step !== undefined},
			);
		} finally {
			this.lastTyped = typed;
			clearTimeout(timer);
			terminal.write('\n');
		}
	}
}
