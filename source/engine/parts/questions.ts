import {rulesOf} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {unchangedReply} from '../automatic-reply.js';
import type {Display} from '../display.js';
import {cancel, type FrontEnd, type Question, type QuestionDetails, type Recovery, type Reply} from '../front-end.js';
import type {Failed} from '../outcome.js';
import type {Note} from '../page.js';
import type {AnswerStore} from '../values/answer-store.js';
import type {Position} from './position.js';
import type {PreAnswered} from './pre-answered.js';

type Parts = Readonly<{
	frontEnd: FrontEnd;
	position: Position;
	display: Display;
	preAnswered: PreAnswered;
	answers: AnswerStore;
}>;

type Wording = Partial<Pick<Question, 'text' | 'value' | 'refusal'>>;

/** Words each question, and puts it to the front end's `Asker`. */
export class Questions {
	/** Whether questions take their present value without being shown. See `autoAnswer`. */
	isAutoAnswering = false;
	/** Each note as it was last shown. */
	readonly notes = new Map<Item, Note>();
	private readonly askedBefore = new Set<Item>();
	/** What the user last made of each item's value. Any other value is an untouched default. */
	private readonly edits = new Map<Item, string>();

	constructor(private readonly parts: Parts) {}

	async ask(item: Item, details: QuestionDetails, wording: Wording = {}): Promise<Reply> {
		const {frontEnd, position, preAnswered} = this.parts;
		const question = this.build(item, details, {
			...wording,
			...(preAnswered.takeRefusal(item) ?? this.reminderFor(item, details, wording)),
		});
		const automatic = this.isAutoAnswering ? unchangedReply(question) : undefined;
		if (automatic !== undefined) return automatic;
		this.isAutoAnswering = false;
		this.askedBefore.add(item);
		position.note('wasAsked');
		const reply = await frontEnd.asker.ask(question);
		if (typeof reply === 'symbol') return reply;
		const held = typeof reply === 'string' ? reply : reply.unsent;
		if (!('isRepeat' in details && details.isRepeat)) {
			position.drafts?.note(item, held, question.value);
			if (held !== question.value && details.kind !== 'confirm') this.edits.set(item, held);
		}
		return typeof reply === 'string' ? reply : cancel;
	}

	/** Does `work`. Its questions take their present values unseen, up to the first that needs the user. */
	async autoAnswer<Result>(work: () => Promise<Result>): Promise<Result> {
		this.isAutoAnswering = true;
		try {
			return await work();
		} finally {
			this.isAutoAnswering = false;
		}
	}

	/** Shows a `note`. If it has an `icaption` for its text, its label heads that. */
	showNote(item: Item): void {
		const {frontEnd, position, display} = this.parts;
		const title = display.line(item.title ?? (item.prompt === item.label ? '' : item.label));
		const note = {item, title, text: display.text(item.prompt).trimEnd()};
		this.notes.set(item, note);
		frontEnd.asker.note(note, position.page());
	}

	/** Shows a failure, and resolves to the one of `ways` that the user picks. With none, it resolves to `quit`. */
	async showFailure(
		item: Item | undefined,
		{status, text, output}: Failed,
		ways: readonly Recovery[] = [],
	): Promise<Recovery> {
		const {frontEnd, position} = this.parts;
		const failure = {kind: 'failure', output, status, ways} as const;
		const reply = await frontEnd.asker.ask({...failure, page: position.page(), item, text, value: ''});
		return ways.find(way => way === reply) ?? 'quit';
	}

	/** Makes a question ask for an answer that a resume file could not keep, until it has one. */
	private reminderFor(item: Item, details: QuestionDetails, {refusal}: Wording): Wording | undefined {
		const {preAnswered, answers, display} = this.parts;
		const isFirstTry = refusal === undefined && !('isRepeat' in details && details.isRepeat);
		const wasLost = preAnswered.mustAskAgain.has(item) && !answers.has(item);
		return wasLost && isFirstTry ? {value: '', refusal: display.say('not-kept')} : undefined;
	}

	private build(item: Item, details: QuestionDetails, {text, value = '', refusal}: Wording): Question {
		const {position, display, answers} = this.parts;
		const isUntouched = this.edits.get(item) !== value;
		const rules = rulesOf(item);
		const line = (source?: string): string | undefined => source && display.line(source);
		return {
			page: position.page(),
			item,
			text: text ?? (item.prompt ? display.text(item.prompt) : display.title(item)),
			value,
			isSelected: position.isInWizard && isUntouched,
			trims: position.isInWizard || Boolean(rules?.range ?? rules?.pattern),
			isVerbatim: isUntouched && (details.kind === 'text' ? refusal === undefined : answers.has(item)),
			refusal,
			title: line(item.title ?? position.trail.findLast(block => block.kind === 'wizard' && block.title)?.title),
			buttons: item.buttons?.map(button => display.line(button)),
			placeholder: line(item.placeholder),
			// A repeated question has no countdown, since the user is clearly present.
			seconds: this.askedBefore.has(item) || refusal !== undefined ? undefined : item.timeout,
			...details,
		};
	}
}
