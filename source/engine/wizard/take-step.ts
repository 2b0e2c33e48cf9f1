import {isAction, isMark, isTask, onlyShows} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {isYes} from '../../text/truth.js';
import {runAction} from '../commands/action.js';
import type {Outcome} from '../outcome.js';
import {assumedAnswer} from '../questions/ask.js';
import {applyStartingChoice, askCheckbox, askRadioGroup} from '../questions/choices.js';
import {type Edit, showReview} from '../questions/review.js';
import type {Session} from '../session.js';
import {namesInBox} from '../values/dependencies.js';
import type {StepList} from './step-list.js';

export type Activate = (session: Session, item: Item) => Promise<Outcome>;

/**
 * How a step is taken. `check` validates its answer, and asks only if that is wrong. `unasked` is for a failing `askwhen`.
 * `retry` runs its command again, and `edit` asks it from the review.
 */
export type StepMode = 'ask' | 'edit' | 'check' | 'unasked' | 'retry';

type Context = {readonly activate: Activate; readonly steps: StepList; readonly isEditable: (item: Item) => boolean};

/** Reads all that an item's box shows or offers. Resolves to false if the user cancels that. */
export async function readValuesFor(session: Session, item: Item): Promise<boolean> {
	const {outline, computed, defaults, menu} = session;
	if (outline.computed.length + outline.withDefaultFrom.length === 0) return true;
	const group = item.kind === 'radio' ? (outline.owners.get(item.name) ?? []) : [item];
	const names = group.flatMap(each => namesInBox(outline, each, menu.caption));
	if (!(await computed.waitFor(names))) return false;
	await defaults.readShown(names.filter(name => name !== item.name));
	// In a menu, a mark is toggled from the state that the user sees.
	if (!isMark(item) || session.position.isInWizard) await defaults.read(item);
	return true;
}

/** Asks a checkbox as yes or no, and a radio button with the others of `group`. */
export async function askMark(session: Session, item: Item, group: readonly Item[]): Promise<Outcome> {
	const outcome = await (item.kind === 'checkbox' ? askCheckbox(session, item) : askRadioGroup(session, group, item));
	return outcome === 'done' ? session.onChange.apply(item) : outcome;
}

async function ask(session: Session, item: Item, {activate, steps, isEditable}: Context): Promise<Outcome | Edit> {
	if (!isMark(item) && item.kind !== 'review') return activate(session, item);
	if (!(await readValuesFor(session, item))) return 'cancelled';
	return isMark(item) ? askMark(session, item, steps.groupOf(item)) : showReview(session, item, isEditable);
}

/** A step that is not asked keeps its value, and its command runs unless that needs a go-ahead which it lacks. */
async function takeUnasked(session: Session, item: Item, context: Context): Promise<Outcome | Edit> {
	if (session.preAnswered.owed.has(item)) return checkAnswer(session, item, context);
	const {answers, variables, preAnswered} = session;
	// A preset is checked all the same, unless it only repeats the default, as in a saved file.
	const isChecked = answers.has(item) ? !variables.isAtStart(item) || item.onChange : preAnswered.has(item);
	if (item.seed && isChecked) return checkAnswer(session, item, context);
	await session.defaults.read(item);
	if ('choices' in item && item.kind !== 'menu' && (await readValuesFor(session, item)))
		applyStartingChoice(session, item);
	// An `onchange` has put the abandoned answer into effect, so it must hear of the default.
	if (!isAction(item)) return answers.isAside(item) ? session.onChange.apply(item) : 'done';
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
