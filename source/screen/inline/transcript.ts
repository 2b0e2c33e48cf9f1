import type {Question} from '../../engine/front-end.js';
import type {Course, Page, StepRow} from '../../engine/page.js';
import {stars} from '../../engine/secrets.js';
import {hasValue} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {plainLine} from '../../text/sanitize.js';
import {padded, truncate, widest} from '../../text/width.js';
import type {Canvas} from '../look/layout.js';
import {logoOf} from '../look/logo.js';
import {breadcrumbOf, proseLines} from '../look/modern/frame.js';
import {scriptOf, timeOf} from '../look/work-list.js';

/** An answer that was given outside a wizard. */
type Lone = {readonly question: Question; readonly reply: string};

function foldedLine(title: string, answer: string, titles: number, {size, scheme: {tones}, glyphs}: Canvas): string {
	const room = size.columns - 3;
	const short = answer === '' ? title : padded(truncate(title, Math.max(titles, room >> 1), glyphs.cut), titles);
	return `${tones.accent(glyphs.tick)} ${truncate(answer === '' ? short : `${short}  ${answer}`, Math.max(1, room), glyphs.cut)}`;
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
	private wizard?: {readonly course: Course; readonly page: Page; readonly taken: Map<Item, string>};
	private lone: Lone[] = [];
	private page?: Page;
	private hasTakenCaption = false;

	constructor(private readonly canvas: () => Canvas) {}

	/** Notes where the user is now, and gives the lines that are final by that. */
	enter(page: Page, question: Question | undefined, isMenu: boolean): string[] {
		// An item that is asked again has had its answer refused.
		if (question?.refusal !== undefined) this.lone = this.lone.filter(each => each.question.item !== question.item);
		// A menu has its own caption, and shows its answers.
		if (isMenu && !this.wizard) this.lone = [];
		const course = page.step?.course;
		const final = isMenu || (this.wizard && course !== this.wizard.course) ? this.take() : [];
		if (course !== this.wizard?.course) this.wizard = course && {course, page, taken: new Map()};
		this.hasTakenCaption ||= isMenu;
		this.page = page;
		return final;
	}

	noteAnswer(question: Question, reply: string): void {
		const isAnswer = !['message', 'failure', 'preview'].includes(question.kind) && reply !== '';
		if (question.page.step || !isAnswer) return;
		this.lone = [...this.lone.filter(each => each.question.item !== question.item), {question, reply}];
	}

	/** The lines that stand above the question. */
	get lines(): string[] {
		return [...this.caption, ...this.answers.flatMap(({lines}) => lines)];
	}

	/** Gives the lines that have not been taken yet. A caption alone is not worth keeping. */
	take(): string[] {
		const {answers, lines} = this;
		if (answers.length === 0) return [];
		for (const {row} of answers) if (row) this.wizard?.taken.set(row.item, row.answer);
		this.lone = [];
		this.hasTakenCaption = true;
		return lines;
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
			return {lines: [foldedLine(item ? page.display.title(item) : text, tones.accent(loneAnswer(each)), 0, canvas)]};
		});
		if (!this.wizard) return lone;
		const {course, page, taken} = this.wizard;
		const rows = course.rows();
		const titles = widest(
			rows.flatMap(({item, title, state}) =>
				state !== 'skipped' && (item.seed || item.kind === 'progress') ? title : [],
			),
			30,
		);
		const done = rows.filter(({state, item, answer}) => state === 'done' && taken.get(item) !== answer);
		const steps = done.map(row => {
			const time =
				row.item.kind === 'progress' && row.seconds !== undefined ? tones.dim(timeOf(row.seconds, canvas.say)) : '';
			const script = row.seconds === undefined ? undefined : scriptOf(page, row.item);
			const below = script ? [`  ${tones.dim(truncate(script, canvas.size.columns - 3, canvas.glyphs.cut))}`] : [];
			return {row, lines: [foldedLine(row.title, tones.accent(row.answer) || time, titles, canvas), ...below]};
		});
		return [...lone, ...steps];
	}
}
