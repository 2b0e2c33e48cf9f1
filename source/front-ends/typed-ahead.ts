import type {Question} from '../engine/front-end.js';
import {buttonsOf} from '../engine/questions/buttons.js';
import {signalsHandled} from '../system/signals.js';
import type {Terminal} from '../system/terminal.js';
import {characterOf, type Key} from '../text/keys.js';
import {halfWidth} from '../text/width.js';

// Milliseconds within which a key still belongs to the one before it.
const sameAnswer = 400;

/** The next key, if one comes at once. */
function nextKey(terminal: Terminal): Promise<Key | undefined> {
	let timer: NodeJS.Timeout | undefined;
	const listen = (finish: (key?: Key) => void) => {
		// On a busy machine the key may be there, unread, when the time is up.
		timer = setTimeout(() => void signalsHandled().then(() => finish()), sameAnswer);
		return finish;
	};
	return terminal.wait<Key | undefined>(listen, {takesEveryEscape: true}).finally(() => clearTimeout(timer));
}

/**
 * In a wizard, takes the rest of the word whose first letter pressed a button, and one Enter. People type `yes` and
 * Enter from habit. The wizard waits meanwhile, since a command or the shell would get those keys as well as a question.
 */
export async function takeRestOfAnswer(terminal: Terminal, question: Question, reply: string, key: Key): Promise<void> {
	const button = buttonsOf(question).find(each => each.reply === reply);
	if (!question.page.step || key.name !== 'text' || !button) return;
	const words = [button.label, reply || 'ok'].map(word => halfWidth(word).toLowerCase());
	let typed = characterOf(key).toLowerCase();
	let unfinished: Key[] = [];
	for (let next = await nextKey(terminal); next && next.name !== 'enter'; next = await nextKey(terminal)) {
		const longer = typed + characterOf(next).toLowerCase();
		if (longer === typed || !words.some(word => word.startsWith(longer))) {
			// After `y`, the `e` of `edge` turns out to start the next answer.
			terminal.putBack(next.name === 'text' ? [...unfinished, next] : [next]);
			return;
		}
		typed = longer;
		unfinished = words.includes(typed) ? [] : [...unfinished, next];
	}
}
