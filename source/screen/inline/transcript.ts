import type {Question} from '../../engine/front-end.js';
import type {Page, StepRow, WizardProgress} from '../../engine/page.js';
import {stars} from '../../engine/state/secrets.js';
import {hasValue} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {plainLine} from '../../text/sanitize.js';
import {padded, truncate, widest, widthOf} from '../../text/width.js';
import type {Canvas} from '../look/layout.js';
import {logoOf} from '../look/logo.js';
import {breadcrumbOf, proseLines} from '../look/modern/frame.js';
import {scriptOf, timeOf} from '../look/work-list.js';

/** An answer that was given outside a wizard. */
type Lone = {readonly question: Question; readonly reply: string};

function foldedLine(title: string, answer: string, titles: number, {size, scheme: {tones}, glyphs}: Canvas): string {
	const room = Math.max(1, size.columns - 3);
	const short = truncate(title, Math.max(room >> 1, room - 2 - widthOf(answer)), glyphs.cut);
	const line = answer === '' ? title : `${padded(tones.dim(short), Math.min(titles, room >> 1))}  ${answer}`;
	return `${tones.accent(glyphs.tick)} ${truncate(line, room, glyphs.cut)}`;
}

function loneAnswer({question, reply}: Lone): string {
	const {item, page, kind} = question;
	if (question.kind === 'text' && question.password) return reply && stars;
	if (item && hasValue(item) && kind !== 'confirm') return page.display.value(item);
	return kind === 'text' ? plainLine(reply) : page.display.say(reply === 'yes' ? 'is-yes' : 'is-no');
}

/**
 * What stays of an inline run: its caption, and a line for each answer. These lines are redrawn with the question, so
 * that Esc can unfold one, until a command is about to print or the wizard ends. Then they are taken for good.
 */
export class Transcript {
	private wizard?: {readonly progress: WizardProgress; readonly page: Page; readonly taken: Map<Item, string>};
	private lone: Lone[] = [];
	private page?: Page;
	private hasTakenCaption = false;
	private question?: Question;

	constructor(private readonly canvas: () => Canvas) {}

	/** Notes where the user is now, and gives the lines that are final by that. */
	enter(page: Page, question: Question | undefined, isMenu: boolean): string[] {
		// An item that is asked again has had its answer refused.
		if (question?.refusal !== undefined) this.lone = this.lone.filter(each => each.question.item !== question.item);
		// A menu has its own caption, and shows its answers.
		if (isMenu && !this.wizard) this.lone = [];
		const progress = page.step?.progress;
		const final = isMenu || (this.wizard && progress !== this.wizard.progress) ? this.take() : [];
		if (progress !== this.wizard?.progress) this.wizard = progress && {progress, page, taken: new Map()};
		this.hasTakenCaption ||= isMenu;
		this.page = page;
		this.question = question;
		return final;
	}

	noteAnswer(question: Question, reply: string): void {
		const isAnswer = !['message', 'failure', 'preview'].includes(question.kind) && reply !== '';
		if (question.page.step || !isAnswer) return;
		this.lone = [...this.lone.filter(each => each.question.item !== question.item), {question, reply}];
	}

	/** The lines that stand above the question. */
	get lines(): string[] {
		// A review lists the answers itself.
		const folded = this.question?.kind === 'review' ? [] : this.answers.flatMap(({lines}) => lines);
		const hasGap = folded.length > 0 && this.question && this.canvas().size.rows > folded.length + 12;
		return [...this.caption, ...folded, ...(hasGap ? [''] : [])];
	}

	/** Gives the lines that have not been taken yet. A caption alone is not worth keeping. */
	take(): string[] {
		const {answers, caption} = this;
		if (answers.length === 0) return [];
		for (const {row} of answers) if (row) this.wizard?.taken.set(row.item, row.answer);
		this.lone = [];
		this.hasTakenCaption = true;
		return [...caption, ...answers.flatMap(({lines}) => lines)];
	}

	skipCaption(): void {
		this.hasTakenCaption = true;
	}

	private get caption(): string[] {
		const canvas = this.canvas();
		const {columns, rows} = canvas.size;
		const page = this.wizard?.page ?? this.page;
		if (!page || this.hasTakenCaption) return [];
		const logo = logoOf(page, {columns: columns - 3, rows: rows - 12}).map(
			line => `  ${canvas.scheme.tones.accent(line)}`,
		);
		const text = [page.text, page.afterText].flatMap(each => proseLines(each, 2, canvas));
		return [...logo, ...(logo.length > 0 ? [''] : []), `  ${breadcrumbOf(page, columns - 3, canvas)}`, ...text, ''];
	}

	private get answers(): {readonly row?: StepRow; readonly lines: string[]}[] {
		const canvas = this.canvas();
		const {tones} = canvas.scheme;
		const lone = this.lone.map(each => {
			const {item, page, text} = each.question;
			return {lines: [foldedLine(item ? page.display.title(item) : text, loneAnswer(each), 0, canvas)]};
		});
		if (!this.wizard) return lone;
		const {progress, page, taken} = this.wizard;
		const rows = progress.rows();
		const titles = widest(
			rows.flatMap(({item, title, state}) =>
				state !== 'skipped' && (item.seed || item.kind === 'progress') && widthOf(title) <= 30 ? title : [],
			),
			30,
		);
		const done = rows.filter(
			({state, item, answer}) => state === 'done' && item.kind !== 'review' && taken.get(item) !== answer,
		);
		const steps = done.map(row => {
			const time =
				row.item.kind === 'progress' && row.seconds !== undefined && row.seconds >= 0.05
					? tones.dim(timeOf(row.seconds, canvas.say))
					: '';
			const script = row.seconds === undefined ? undefined : scriptOf(page, row.item);
			const below = script ? [`  ${tones.dim(truncate(script, canvas.size.columns - 3, canvas.glyphs.cut))}`] : [];
			return {
				row,
				lines: [foldedLine(row.title, row.answer || time || (hasValue(row.item) ? '-' : ''), titles, canvas), ...below],
			};
		});
		return [...lone, ...steps];
	}
}
