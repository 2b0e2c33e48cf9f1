import {hasVariable, isAction, isMark, isTask, onlyShows} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {isYes} from '../../text/truth.js';
import {runAction} from '../actions/action.js';
import type {Outcome} from '../outcome.js';
import {assumedAnswer} from '../questions/ask.js';
import {askCheckbox, askRadioGroup} from '../questions/choices.js';
import {readValuesFor} from '../questions/prepare.js';
import {type Edit, showReview} from '../questions/review.js';
import type {Session} from '../session.js';
import {isCheckedAgainstOthers} from './hub.js';
import type {StepList} from './step-list.js';

export type Activate = (session: Session, item: Item) => Promise<Outcome>;

/**
 * How a step is taken. `check` validates its answer, and asks only if that is wrong. `unasked` is for a failing `askwhen`.
 * `retry` runs its command again, and `edit` asks it from the review.
 */
export type StepMode = 'ask' | 'edit' | 'check' | 'unasked' | 'retry';

export type Context = {
	readonly activate: Activate;
	readonly steps: StepList;
	readonly isEditable: (item: Item) => boolean;
	/** The buttons that can be chosen in a radio button's group. */
	readonly groupOf: (item: Item) => readonly Item[];
};

/** Asks a checkbox as yes or no, and a radio button with the others of `group`. */
export async function askMark(session: Session, item: Item, group: readonly Item[]): Promise<Outcome> {
	const outcome = await (item.kind === 'checkbox' ? askCheckbox(session, item) : askRadioGroup(session, group, item));
	return outcome === 'done' ? session.onChange.apply(item) : outcome;
}

async function ask(session: Session, item: Item, context: Context): Promise<Outcome | Edit> {
	const {activate, steps, isEditable, groupOf} = context;
	if (!isMark(item) && item.kind !== 'review') return activate(session, item);
	if (!(await readValuesFor(session, item))) return 'cancelled';
	return isMark(item) ? askMark(session, item, groupOf(item)) : showReview(session, item, isEditable, steps.lent);
}

/** A step that is not asked keeps its value, and its command runs unless that needs a go-ahead which it lacks. */
async function takeUnasked(session: Session, item: Item, context: Context): Promise<Outcome | Edit> {
	if (context.steps.isLent(item))
		return session.answers.has(item) && isCheckedAgainstOthers(item) ? checkAnswer(session, item, context) : 'done';
	if (session.preAnswered.mustAskAgain.has(item)) return checkAnswer(session, item, context);
	const {answers, variables, preAnswered} = session;
	// A preset is checked all the same, unless it only repeats the default, as in a saved file.
	const isChecked = answers.has(item) ? !variables.isAtDefault(item) || item.onChange : preAnswered.has(item);
	if (hasVariable(item) && (isChecked || preAnswered.isRefused(item))) return checkAnswer(session, item, context);
	await session.defaults.read(item);
	// An `onchange` has put the abandoned answer into effect, so it must hear of the default.
	if (!isAction(item)) return session.journal.applied.has(item.name) ? session.onChange.apply(item) : 'done';
	const goAhead = (item.input ? undefined : session.answers.recall(item)) ?? assumedAnswer(session, item);
	if (item.confirm && !isYes(goAhead)) return 'done';
	return runAction(session, item, session.answers.recall(item) ?? session.variables.defaultOf(item));
}

function checkAnswer(session: Session, item: Item, context: Context): Promise<Outcome | Edit> {
	const hasNoAnswer = onlyShows(item) || item.kind === 'menu';
	return hasNoAnswer ? Promise.resolve('done') : session.questions.autoAnswer(() => ask(session, item, context));
}

/** Takes one step of a wizard. */
export function takeStep(session: Session, item: Item, stepMode: StepMode, context: Context): Promise<Outcome | Edit> {
	if (stepMode === 'unasked') return takeUnasked(session, item, context);
	if (stepMode === 'check') return checkAnswer(session, item, context);
	if (stepMode === 'retry' && isTask(item)) return runAction(session, item, session.answers.recall(item));
	return ask(session, item, context);
}
