import {allItems, fieldOf, hasVariable, unnamed} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {plainLine} from '../../text/sanitize.js';
import type {ReviewRow} from '../front-end.js';
import type {Note, StepRow, WizardProgress} from '../page.js';
import {groupTitle} from '../questions/choices.js';
import {rowFor} from '../questions/review.js';
import type {Session} from '../session.js';
import {namesDeciding} from '../values/dependencies.js';
import {stars} from '../values/secrets.js';
import {shownFields} from './page/contents.js';
import {isUnlisted, type StepList} from './step-list.js';

/** How far a run of a wizard has come. */
export type WizardRunState = {
	readonly place: () => number;
	readonly isDone: (item: Item, place: number) => boolean;
	readonly durations: ReadonlyMap<Item, number>;
	readonly isDropped: (item: Item, place: number) => boolean;
	readonly noteOf: (item: Item) => Note | undefined;
};

export type Progress = WizardProgress & {
	/** Call this before an edit from the review, so that the rows ahead still show their answers while those are set aside. */
	keepAnswers(): void;
};

/** The answers on a page of fields; undefined for any other step. */
const answersOn = (session: Session, item: Item): ReviewRow[] | undefined =>
	session.outline.isPage(item) ? shownFields(session, item as Block).map(field => answered(session, field)) : undefined;

function answered(session: Session, item: Item): ReviewRow {
	const {variables, display, outline} = session;
	const fields = answersOn(session, item);
	if (fields) return [pageTitle(session, item as Block, fields), fields.flatMap(([, text]) => text || []).join(', ')];
	const marked = item.kind === 'radio' && outline.owners.get(item.name)?.find(each => variables.isOn(each));
	if (hasVariable(item) && item.kind !== 'message') return rowFor(session, marked || item);
	const text = (fieldOf(item) && session.answers.recall(item)) || '';
	const isSecret = fieldOf(item)?.password || session.secrets.hides(item, text);
	const isNameless = item.name === unnamed && !item.prompt && 'command' in item;
	return [
		isNameless ? plainLine(item.command.slice(0, 400)) : display.title(item),
		isSecret && text !== '' ? stars : plainLine(text.slice(0, 400)),
	];
}

/** A page without a label or a name goes by its caption, or else by its fields. */
function pageTitle({display}: Session, page: Block, fields: readonly ReviewRow[]): string {
	const other = page.caption ? display.line(page.caption) : fields.map(([title]) => title).join(', ');
	return (!page.label && page.name === unnamed && other) || display.title(page);
}

/** What a step is called in the list of steps. */
export const stepTitle = (session: Session, item: Item): string => answered(session, item)[0].replace(/\s*:$/, '');

/** The steps of a wizard. Steps that depend on a question with no answer or default yet are listed too, as `skipped`. */
export function progressOf(
	session: Session,
	steps: StepList,
	{place, isDone, durations, isDropped, noteOf}: WizardRunState,
): Progress {
	const kept = new Map<Item, ReviewRow>();

	/** A yes-or-no question is `no` until it is answered, but that is not the author's default. */
	const isOpen = (item: Item): boolean =>
		item.kind === 'yesno'
			? !item.default && !item.defaultFrom
			: hasVariable(item) && !session.variables.peek(item.name);

	function rowOf(item: Item, index: number): StepRow {
		if (isDropped(item, index))
			return {
				item,
				state: index > place() ? 'to-drop' : 'dropped',
				title: stepTitle(session, item),
				answer: session.display.say('skipped'),
			};
		const [title, answer] = (index > place() && isDone(item, index) && kept.get(item)) || answered(session, item);
		const fields = index < place() ? answersOn(session, item) : undefined;
		const isAhead = index > place() && steps.isSeen(item);
		const state = index === place() ? 'current' : isDone(item, index) ? 'done' : isAhead ? 'ahead' : 'skipped';
		const source = item.kind === 'radio' ? groupTitle(session, item) : item.label || item.prompt;
		const whole = (source.includes('{{') && session.display.withoutHoles(source, index > place())) || title;
		// The list is as wide as its answers, and must keep still while a page is filled in.
		const shown = state !== 'done' && session.outline.isPage(item) ? '' : answer;
		return {item, state, title: whole.replace(/\s*:$/, ''), answer: shown, seconds: durations.get(item), fields};
	}

	function transcript(): StepRow[] {
		// The variables of the questions still to come that have no answer and no default.
		const open = new Set<string>();
		const mayCome = (item: Item): boolean =>
			open.size > 0 && !steps.isPreAnswered(item) && namesDeciding(session.outline, item).some(name => open.has(name));
		const rows = new Map<unknown, StepRow>();
		for (const [index, item] of steps.items.entries()) {
			if (isUnlisted(item)) {
				const note = index < place() ? noteOf(item) : undefined;
				if (note) rows.set(item, {item, state: 'done', title: note.title, answer: note.text, note});
				continue;
			}
			const row = rowOf(item, index);
			// One row stands for all the buttons of a radio group.
			const key = item.kind === 'radio' ? item.name : item;
			if (row.state === 'skipped' && (rows.has(key) || !mayCome(item))) continue;
			rows.set(key, row);
			if (index >= place()) for (const each of allItems([item]).filter(isOpen)) open.add(each.name);
		}
		return [...rows.values()];
	}

	return {
		keepAnswers() {
			kept.clear();
			for (const [index, item] of steps.items.entries())
				if (isDone(item, index)) kept.set(item, answered(session, item));
		},
		rows: () => transcript().filter(({note}) => !note),
		transcript,
	};
}
