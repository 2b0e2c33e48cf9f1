import type {Problems} from '../../answers/problems.js';
import {explanationOf} from '../../engine/explanation.js';
import {type Asker, giveUp, type MenuSelection, type Question, type Reply} from '../../engine/front-end.js';
import type {Note, Page} from '../../engine/page.js';
import {isPicker, isSwitch, titleOf, unnamed} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {Failure} from '../../text/failure.js';
import {signed} from '../../text/program.js';
import {plainText} from '../../text/sanitize.js';
import {isYes} from '../../text/truth.js';
import {formatPreview} from '../dry-run.js';

/** Where an unattended run prints its messages, and a dry run's commands. */
export type UnattendedOutput = {readonly say: (text: string) => void; readonly list: (text: string) => void};

/** Answers every question with its present value, and notes those that have no valid one. */
export class UnattendedAsker implements Asker {
	readonly asked = new Set<Item>();
	private readonly opened = new Set<Item>();
	private lastText = '';
	private hasExplained = false;

	constructor(
		private readonly problems: Problems,
		private readonly voice: UnattendedOutput,
	) {}

	async choose({block}: Page): Promise<MenuSelection> {
		if (block) this.opened.add(block);
		if (block)
			this.problems.add(titleOf(block), 'This is a submenu, and nobody is here to choose. Name one of its items.');
		return 'back';
	}

	async ask(question: Question): Promise<Reply> {
		const {item, value, refusal} = question;
		if (item) this.asked.add(item);
		// Leaving a menu's items leads back to its list, and the same choice would open them again.
		if (item && question.kind === 'select' && this.opened.has(item)) return giveUp;
		if (item && refusal !== undefined) return this.refuse(item, refusal);
		switch (question.kind) {
			case 'text':
				if (!question.isRepeat) this.lastText = value;
				return this.lastText;
			case 'yesno':
				return isYes(value) ? 'yes' : 'no';
			case 'view':
				if (question.confirm) return this.confirm(question);
				// A view that has streamed has no output left.
				return question.output === '' ? '' : this.tell(question.output);
			case 'confirm':
			case 'review':
				return this.confirm(question);
			case 'message':
				this.explain(question.page);
				return this.tell(question.text);
			case 'preview':
				this.problems.throwIfAny();
				this.voice.list(formatPreview(question));
				return '';
			case 'failure': {
				const message = `${question.text}\n${question.output ?? ''}`.trim();
				if (question.status === 0) return this.tell(message);
				this.problems.throwIfAny();
				throw new Failure(plainText(message), question.status);
			}
			default:
				return value;
		}
	}

	notify(news: string): void {
		this.voice.say(`${plainText(signed(news))}\n`);
	}

	note({title, text}: Note): void {
		this.tell(title ? `${title}\n${text}` : text);
	}

	private explain(page: Page): void {
		const explanation = this.hasExplained ? undefined : explanationOf(page);
		if (explanation) this.note(explanation);
		this.hasExplained ||= explanation !== undefined;
	}

	private tell(text: string): Reply {
		if (this.problems.isEmpty) this.voice.say(`${plainText(text)}\n`);
		return '';
	}

	private confirm({item, value, page}: Question): Reply {
		if (item?.isSkippable && page.step && !isYes(value)) {
			if (this.problems.isEmpty)
				this.notify(`${titleOf(item)}: skipped, since ${value ? 'the answer is no' : 'it has no go-ahead'}`);
			return 'no';
		}
		// A wizard says by itself that it was declined.
		if (value === 'no' && item && !page.step) this.notify(`${titleOf(item)}: the answer is no`);
		if (value !== '' || !item) return isYes(value) ? 'yes' : 'no';
		const canBeSet = item.name !== unnamed && !('input' in item && item.input);
		const own = item.flag ? `--${item.flag}` : `--set ${item.name}=yes`;
		return this.refuse(item, `This needs a go-ahead: pass --yes${canBeSet ? `, or ${own}` : ''}.`);
	}

	private refuse(item: Item, refusal: string): Reply {
		const own = item.flag && !isSwitch(item) ? `--${item.flag}` : undefined;
		const remedy = isPicker(item) ? `--set ${item.name}=...` : own;
		this.problems.add(titleOf(item), remedy ? `${refusal} (${remedy})` : refusal);
		return giveUp;
	}
}
