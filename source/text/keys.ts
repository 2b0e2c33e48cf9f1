import {type Key, keyOfCharacter, keyOfSequence, named, withAlt} from './key-names.js';
import {halfWidth} from './width.js';

export type {Key};

/** The character of a key that is used as a command, such as a hotkey. Empty for a key that has no character. */
export const characterOf = ({name, text}: Key): string => (name === 'text' ? halfWidth(text) : '');

const pasteStart = '\x1b[200~';
const pasteEnd = '\x1b[201~';
const longestPaste = 4_000_000;

const unfinishedSequence = /^\x1b(?:\[(?:\[|M.{0,2}|[0-?]*[ -#%-/]*|\?[\d;]*\$)|O[\d;]*)$/s;
const wholeSequence = /^\x1b(?:\[(?:\[[A-E]|M...|[0-?]*[ -/]*[@-~$])|O[\d;]*[@-~])$/s;
// A terminal's reply, such as its colours or its version.
const unfinishedString = /^\x1b[\]P_^][^\0-\x1f]{0,4096}\x1b?$/;
const wholeString = /^\x1b[\]P_^][^\0-\x1f]*(?:\x07|\x1b\\)$/;
// Ctrl-C, Ctrl-Z and Ctrl-\ must work even right after an Esc.
const urgent = /[\x03\x1a\x1c]/;

/** Turns typed characters into keys. ESC with a key right behind it is Alt and that key. */
export class KeyDecoder {
	private pending = '';
	/** Whether a further ESC came before the pending one: two presses of Esc, or rxvt's Alt and an arrow. */
	private isDoubled = false;
	private pasted?: {parts: string[]; length: number};

	/** How many milliseconds to wait for the rest of a sequence before `flush`; undefined if none is open. */
	get patience(): number | undefined {
		if (this.pasted) return 5000;
		if (this.pending === '') return undefined;
		return this.pending.startsWith('\x1b[') ? 1000 : 100;
	}

	get pastedLength(): number {
		return this.pasted?.length ?? 0;
	}

	feed(text: string): Key[] {
		const keys: Key[] = [];
		for (let index = 0; index < text.length; ) {
			const next = this.pasted && this.pending === '' ? text.indexOf('\x1b', index) : index;
			const piece =
				next === index
					? String.fromCodePoint(text.codePointAt(index) ?? 0)
					: text.slice(index, next < 0 ? undefined : next);
			index += piece.length;
			keys.push(...(this.pasted ? this.paste(piece) : this.take(piece)));
		}
		return keys;
	}

	/** Stops waiting for the rest of an unfinished sequence, and decodes what has come. */
	flush(): Key[] {
		const {pending, pasted, isDoubled} = this;
		this.pending = '';
		this.pasted = undefined;
		this.isDoubled = false;
		if (pasted)
			return [pasted.length > longestPaste ? named('oversized-paste') : {name: 'paste', text: pasted.parts.join('')}];
		if (isDoubled) return [named('escape'), named('escape'), ...this.feed(pending.slice(1))];
		if (pending === '\x1b') return [named('escape')];
		return pending.startsWith('\x1b[') ? [] : this.feed(pending.slice(2));
	}

	private take(character: string): Key[] {
		if (this.pending === '' && character !== '\x1b') return keyOfCharacter(character);
		const sequence = this.pending + character;
		if (sequence === '\x1b\x1b' && !this.isDoubled) {
			this.isDoubled = true;
			return [];
		}
		if (sequence === '\x1b' || unfinishedSequence.test(sequence) || unfinishedString.test(sequence)) {
			this.pending = sequence.length > 8192 ? '' : sequence;
			return [];
		}
		if (wholeSequence.test(sequence) || wholeString.test(sequence)) return this.finish(sequence);
		if (this.pending !== '\x1b' || this.isDoubled || urgent.test(character)) {
			return [...this.flush(), ...this.take(character)];
		}
		this.pending = '';
		return keyOfCharacter(character).map(withAlt);
	}

	private finish(sequence: string): Key[] {
		const {isDoubled} = this;
		this.pending = '';
		this.isDoubled = false;
		if (sequence === pasteStart) this.pasted = {parts: [], length: 0};
		return keyOfSequence(sequence).map(key => (isDoubled ? withAlt(key) : key));
	}

	private paste(piece: string): Key[] {
		this.pending += piece;
		if (this.pending === pasteEnd) return this.flush();
		if (!this.pasted || pasteEnd.startsWith(this.pending)) return [];
		const isNewStart = piece === '\x1b';
		const text = isNewStart ? this.pending.slice(0, -1) : this.pending;
		this.pasted.length += text.length;
		if (this.pasted.length <= longestPaste) this.pasted.parts.push(text);
		this.pending = isNewStart ? piece : '';
		return [];
	}
}
