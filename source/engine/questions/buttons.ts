import {plainLine} from '../../text/sanitize.js';
import type {Word} from '../../text/words.js';
import type {Question} from '../front-end.js';

/** A button, the reply that it gives, and the letters that press it. */
export type Button = {readonly label: string; readonly reply: string; readonly letters: string};

type Usual = readonly [word: Word, reply: string, letter: string];

const ok: Usual = ['ok', '', 'o'];

function usualButtons(question: Question): Usual[] {
	if (question.kind === 'failure' && question.ways.length > 0)
		return question.ways.map(way => [way, way, way.charAt(0)]);
	const [yes, no]: [Word, Word] = question.kind === 'view' ? ['accept', 'decline'] : ['yes', 'no'];
	const isAsking = question.kind === 'view' ? question.confirm : ['yesno', 'confirm', 'review'].includes(question.kind);
	return isAsking
		? [
				[yes, 'yes', 'y'],
				[no, 'no', 'n'],
			]
		: [ok];
}

/** A question's buttons. Each answers to its usual letter, and to its label's initial unless another button has that. */
export function buttonsOf(question: Question): Button[] {
	const usual = usualButtons(question);
	const labels = usual.map(([word], index) => plainLine(question.buttons?.[index] ?? question.page.display.say(word)));
	const initials = labels.map(label => label.charAt(0).toLowerCase());
	return usual.map(([, reply, letter], index) => {
		const initial = initials[index] ?? '';
		const isTaken = usual.some(
			(other, place) => other[2] === initial || (place !== index && initials[place] === initial),
		);
		return {label: labels[index] ?? '', reply, letters: isTaken ? letter : letter + initial};
	});
}
