import {explanationOf} from '../../../engine/explanation.js';
import type {Question} from '../../../engine/front-end.js';
import type {Note, Page, StepRow, WizardProgress} from '../../../engine/page.js';
import {stars} from '../../../engine/values/secrets.js';
import {hasValue, hasVariable} from '../../../menufile/items.js';
import type {Item} from '../../../menufile/menu.js';
import {plainLine} from '../../../text/sanitize.js';
import {widest, widthOf} from '../../../text/width.js';
import type {ScreenServices} from '../../context.js';
import type {Look} from '../look.js';
import {scriptOf, timeOf} from '../work-rows.js';
import {type Folded, historyLines} from './history-lines.js';

/** An answer that was given outside a wizard. */
type Lone = {readonly question: Question; readonly reply: string};

function loneAnswer({question, reply}: Lone): string {
	const {item, page, kind} = question;
	if (question.kind === 'text' && question.password) return reply && stars;
	if (item && hasValue(item) && kind !== 'confirm') return page.display.value(item);
	if (question.kind === 'select') return plainLine(question.choices.find(({value}) => value === reply)?.label ?? '');
	return kind === 'text' ? plainLine(reply) : page.display.say(reply === 'yes' ? 'is-yes' : 'is-no');
}

/**
 * What stays of an inline run: its caption, and a line for each answer. These lines are redrawn with the question, so
 * that Esc can unfold one, until a command is about to print or the wizard ends. Then they are taken for good.
 */
export class AnswerHistory {
	private wizard?: {readonly progress: WizardProgress; readonly page: Page; readonly taken: Map<Item, string>};
	/** Each wizard's answers that are already printed for good. They outlast a submenu between its steps. */
	private readonly taken = new WeakMap<WizardProgress, Map<Item, string>>();
	private lone: Lone[] = [];
	private page?: Page;
	private question?: Question;
	private isAsking = false;

	private drawn = {key: '', lines: [] as string[]};

	constructor(
		private readonly screen: () => ScreenServices,
		private readonly look: Look,
		private isCaptionDue: boolean,
		/** A run by name has printed its notes already. */
		private readonly holdsNotes: boolean,
	) {}

	/** Records the current page and question, and returns the lines that have become final. */
	enter(page: Page, question: Question | undefined, isMenu: boolean, isFieldPage = false): string[] {
		this.isAsking = isFieldPage || question !== undefined;
		// An item that is asked again has had its answer refused.
		if (question?.refusal !== undefined) this.lone = this.lone.filter(each => each.question.item !== question.item);
		// A menu has its own caption, and shows its answers.
		if (isMenu && !this.wizard) this.lone = [];
		const progress = page.step?.progress;
		const final = isMenu || (this.wizard && progress !== this.wizard.progress) ? this.take() : [];
		if (progress !== this.wizard?.progress) this.wizard = progress && {progress, page, taken: this.takenIn(progress)};
		this.isCaptionDue &&= !isMenu;
		const explanation = this.isCaptionDue ? explanationOf(page) : undefined;
		this.page = explanation ? page.withNote(explanation.text) : page;
		this.question = question;
		return final;
	}

	noteAnswer(question: Question, reply: string): void {
		const isAnswer = !['message', 'failure', 'preview'].includes(question.kind) && reply !== '';
		const isEdit = question.kind === 'review' && /^\d+$/.test(reply);
		if (question.page.step || !isAnswer || isEdit) return;
		this.lone = [...this.lone.filter(each => each.question.item !== question.item), {question, reply}];
	}

	/** The lines that stand above the question. */
	get lines(): string[] {
		const screen = this.screen();
		const {captioned: page} = this;
		// A review lists the answers itself.
		const isKept = ({note}: Folded): boolean =>
			this.question?.kind !== 'review' || (note !== undefined && this.page?.step?.notes.includes(note) === true);
		const answers = this.answers.filter(({folded}) => isKept(folded));
		// The lines are cached, since most keys do not change them.
		const key = JSON.stringify([
			screen.size,
			page?.breadcrumb,
			page?.text,
			page?.afterText,
			answers.map(({folded}) => ({...folded, note: undefined})),
		]);
		if (key !== this.drawn.key)
			this.drawn = {key, lines: historyLines({page, answers: answers.map(({folded}) => folded)}, screen, this.look)};
		const hasGap = answers.length > 0 && this.isAsking && screen.size.rows > answers.length + 12;
		return hasGap ? [...this.drawn.lines, ''] : this.drawn.lines;
	}

	/** Gives the lines that have not been taken yet, and then a command's heading or a note. A caption alone is not kept. */
	take(heading?: string, note?: Note): string[] {
		const {answers} = this;
		if (note) answers.push({folded: {title: '', answer: '', titles: 0, note}});
		const page = answers.length > 0 ? this.captioned : undefined;
		for (const {row} of answers) if (row) this.wizard?.taken.set(row.item, row.answer);
		this.lone = [];
		this.isCaptionDue &&= answers.length === 0;
		return historyLines({page, answers: answers.map(({folded}) => folded), heading}, this.screen(), this.look);
	}

	private takenIn(progress: WizardProgress): Map<Item, string> {
		const taken = this.taken.get(progress) ?? new Map<Item, string>();
		this.taken.set(progress, taken);
		return taken;
	}

	private get captioned(): Page | undefined {
		return this.isCaptionDue ? (this.wizard?.page ?? this.page) : undefined;
	}

	private get answers(): {readonly row?: StepRow; readonly folded: Folded}[] {
		const lone = this.lone.map(each => {
			const {item, page, text} = each.question;
			// A radio group is asked under a title of its own.
			const title = item && item.kind !== 'radio' ? page.display.title(item) : plainLine(text);
			return {folded: {title, answer: loneAnswer(each), titles: 0}};
		});
		if (!this.wizard) return lone;
		const {progress, page, taken} = this.wizard;
		const rows = this.holdsNotes ? progress.transcript() : progress.rows();
		const titles = widest(
			rows
				.flatMap(({item, title, state, fields = []}) =>
					state !== 'skipped' && (hasVariable(item) || item.kind === 'progress') ? title : fields.map(([own]) => own),
				)
				.filter(title => widthOf(title) <= 30),
			30,
		);
		const done = rows.filter(
			({state, item, answer}) =>
				(state === 'dropped' || (state === 'done' && item.kind !== 'review')) && taken.get(item) !== answer,
		);
		const steps = done.flatMap((row): {row: StepRow; folded: Folded}[] | {row: StepRow; folded: Folded} => {
			const {item, title, seconds, note, fields} = row;
			// A page leaves a line for each of its fields.
			if (fields?.length)
				return fields.map(([own, answer]) => ({row, folded: {title: own, answer: answer || '-', titles}}));
			const isTime = !row.answer && item.kind === 'progress' && seconds !== undefined && seconds >= 1;
			const answer = isTime ? timeOf(seconds, page.display.say) : row.answer || (hasValue(item) ? '-' : '');
			const script = seconds === undefined ? undefined : scriptOf(page, item);
			return {row, folded: {title, answer, titles, isTime, script, note, isDropped: row.state === 'dropped'}};
		});
		return [...lone, ...steps];
	}
}
