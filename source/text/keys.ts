/** A key press. `name` is `text` for a character, or `up`, `enter`, `ctrl-c`, `paste`, `click` and so on. */
export type Key = {readonly name: string; readonly text: string; readonly x?: number; readonly y?: number};

const named = (name: string): Key => ({name, text: ''});

/** What follows ESC, as xterm, the Linux console, rxvt, screen and tmux spell it. */
const spellings: Readonly<Record<string, readonly string[]>> = {
	up: ['[A', 'OA'],
	down: ['[B', 'OB'],
	right: ['[C', 'OC'],
	left: ['[D', 'OD'],
	home: ['[H', 'OH', '[1~', '[7~'],
	end: ['[F', 'OF', '[4~', '[8~', 'Ow'],
	delete: ['[3~'],
	'page-up': ['[5~'],
	'page-down': ['[6~'],
	f10: ['[21~'],
	enter: ['OM'],
	'shift-tab': ['[Z'],
};
const sequences = new Map(Object.entries(spellings).flatMap(([name, all]) => all.map(one => [`\x1b${one}`, name])));
const controls: Readonly<Record<string, string>> = {
	'\r': 'enter',
	'\n': 'enter',
	'\t': 'tab',
	'\x7f': 'backspace',
	'\b': 'backspace',
};
const mouseButtons: Readonly<Record<string, string>> = {0: 'click', 64: 'wheel-up', 65: 'wheel-down'};

const pasteStart = '\x1b[200~';
const pasteEnd = '\x1b[201~';
const longestPaste = 4 * 1024 * 1024;
const unfinishedSequence = /^\x1b(?:\[(?:\[|M.{0,2}|[0-?]*[ -#%-/]*|\?[\d;]*\$)|O[\d;]*)$/s;
const wholeSequence = /^\x1b(?:\[(?:\[[A-E]|M...|[0-?]*[ -/]*[@-~$])|O[\d;]*[@-~])$/s;
// A terminal's reply, such as its colours or its version.
const unfinishedString = /^\x1b[\]P_^][^\0-\x1f]{0,4096}\x1b?$/;
const wholeString = /^\x1b[\]P_^][^\0-\x1f]*(?:\x07|\x1b\\)$/;

function keyOfSequence(sequence: string): Key[] {
	const [, button = '', x, y] = /^\x1b\[<(\d+);(\d+);(\d+)M$/.exec(sequence) ?? [];
	const name = mouseButtons[button] ?? sequences.get(sequence.replace(/^\x1b\[1;\d+(?=[A-DFH]$)/, '\x1b['));
	if (!name) return [];
	return [x ? {name, text: '', x: Number(x) - 1, y: Number(y) - 1} : named(name)];
}

function keyOfCharacter(character: string): Key[] {
	const code = character.charCodeAt(0);
	const name = controls[character];
	if (name) return [named(name)];
	if (code === 0 || (code >= 0x80 && code < 0xa0)) return [];
	if (code < 0x20) return [named(`ctrl-${String.fromCharCode(code + 64).toLowerCase()}`)];
	return [{name: 'text', text: character}];
}

/** Turns typed characters into keys. Unlike readline's decoder, it takes Esc and then a letter as two keys. */
export class KeyDecoder {
	private pending = '';
	private pasted?: string;

	/** How many milliseconds to wait for the rest of a sequence before `flush`; undefined if none is open. */
	get patience(): number | undefined {
		if (this.pasted !== undefined) return 5000;
		if (this.pending === '') return undefined;
		return this.pending.startsWith('\x1b[') ? 1000 : 100;
	}

	feed(character: string): Key[] {
		if (this.pasted !== undefined) return this.paste(character);
		if (this.pending === '' && character !== '\x1b') return keyOfCharacter(character);
		const sequence = this.pending + character;
		if (sequence === '\x1b' || unfinishedSequence.test(sequence) || unfinishedString.test(sequence)) {
			this.pending = sequence.length > 8192 ? '' : sequence;
			return [];
		}
		if (!wholeSequence.test(sequence) && !wholeString.test(sequence)) return [...this.flush(), ...this.feed(character)];
		this.pending = '';
		if (sequence === pasteStart) this.pasted = '';
		return keyOfSequence(sequence);
	}

	/** Takes an open sequence for what it is so far. */
	flush(): Key[] {
		const {pending, pasted} = this;
		this.pending = '';
		this.pasted = undefined;
		if (pasted !== undefined) return [{name: 'paste', text: pasted}];
		if (pending === '' || pending.startsWith('\x1b[')) return [];
		return [named('escape'), ...[...pending.slice(1)].flatMap(character => this.feed(character))];
	}

	private paste(character: string): Key[] {
		this.pending += character;
		if (this.pending === pasteEnd) return this.flush();
		if (pasteEnd.startsWith(this.pending)) return [];
		const isNewStart = character === '\x1b';
		const text = isNewStart ? this.pending.slice(0, -1) : this.pending;
		if ((this.pasted?.length ?? 0) < longestPaste) this.pasted += text;
		this.pending = isNewStart ? character : '';
		return [];
	}
}
