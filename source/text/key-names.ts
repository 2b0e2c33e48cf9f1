/** A key press. `name` is `text` for a character, or `up`, `enter`, `ctrl-c`, `alt-x`, `paste`, `click` and so on. */
export type Key = {
	readonly name: string;
	readonly text: string;
	readonly x?: number;
	readonly y?: number;
	/** Whether this Esc came so soon after another that the two may be meant as one. */
	readonly isEcho?: boolean;
	/** Whether this Enter is Ctrl-J or Shift-Enter, which break the line in a text of several. */
	readonly breaksLine?: boolean;
};

export const named = (name: string): Key => ({name, text: ''});

const lineBreak: Key = {...named('enter'), breaksLine: true};

/** What follows ESC, as xterm, the Linux console, rxvt, screen and tmux spell it. */
const spellings: Readonly<Record<string, readonly string[]>> = {
	up: ['[A', 'OA'],
	down: ['[B', 'OB'],
	right: ['[C', 'OC'],
	left: ['[D', 'OD'],
	'word-right': ['Oc', '[5C'],
	'word-left': ['Od', '[5D'],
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
	'\t': 'tab',
	'\x7f': 'backspace',
	'\b': 'backspace',
	'\x1b': 'escape',
};
const byWord = new Map([
	['left', 'word-left'],
	['right', 'word-right'],
	['backspace', 'word-backspace'],
	['delete', 'word-delete'],
]);
const altLetters = new Map([
	['b', 'word-left'],
	['f', 'word-right'],
	['d', 'word-delete'],
]);
const mouseButtons: Readonly<Record<string, string>> = {0: 'click', 64: 'wheel-up', 65: 'wheel-down'};
const modifierBits = {shift: 1, alt: 2, control: 4, meta: 8};

/** A key with Alt held. It never has a text, so that nothing takes it for typing or for a hotkey. */
export const withAlt = ({name, text}: Key): Key =>
	named(byWord.get(name) ?? altLetters.get(text.toLowerCase()) ?? `alt-${text || name}`);

export function keyOfCharacter(character: string): Key[] {
	const code = character.charCodeAt(0);
	const name = controls[character];
	if (name) return [named(name)];
	if (character === '\n') return [lineBreak];
	if (code === 0 || (code >= 0x80 && code < 0xa0)) return [];
	if (code < 0x20) return [named(`ctrl-${String.fromCharCode(code + 64).toLowerCase()}`)];
	return [{name: 'text', text: character}];
}

function modified(key: Key, parameter = '1'): Key[] {
	const held = Number(parameter) - 1;
	if (held & (modifierBits.alt | modifierBits.meta)) return [withAlt(key)];
	if (held & modifierBits.shift && key.name === 'tab') return [named('shift-tab')];
	if (held & modifierBits.shift && key.name === 'enter') return [lineBreak];
	if (!(held & modifierBits.control)) return [key];
	if (key.name === 'text') return keyOfCharacter(String.fromCharCode(key.text.charCodeAt(0) & 0x1f));
	return [named(byWord.get(key.name) ?? key.name)];
}

/** The keys of modes that a program before inkmenu may have left on: kitty's, modifyOtherKeys, and the keypad's. */
function keyOfCode(sequence: string): Key[] {
	const keypad = /^\x1bO([j-y])$/.exec(sequence)?.[1];
	if (keypad) return keyOfCharacter(String.fromCharCode(keypad.charCodeAt(0) - 64));
	const {code, held} =
		(
			/^\x1b\[(?<code>\d{1,3})(?:;(?<held>\d+))?u$/.exec(sequence) ??
			/^\x1b\[27;(?<held>\d+);(?<code>\d{1,3})~$/.exec(sequence)
		)?.groups ?? {};
	return code ? keyOfCharacter(String.fromCharCode(Number(code))).flatMap(key => modified(key, held)) : [];
}

/** The key that a whole escape sequence stands for, if any. */
export function keyOfSequence(sequence: string): Key[] {
	const [, button = '', x, y] = /^\x1b\[<(\d+);(\d+);(\d+)M$/.exec(sequence) ?? [];
	const mouse = mouseButtons[button];
	if (mouse) return [{name: mouse, text: '', x: Number(x) - 1, y: Number(y) - 1}];
	const [, number, held, end] = /^\x1b\[([13]);(\d+)([A-DFH~])$/.exec(sequence) ?? [];
	const name = sequences.get(end ? `\x1b[${end === '~' ? number : ''}${end}` : sequence);
	return name ? modified(named(name), held) : keyOfCode(sequence);
}
