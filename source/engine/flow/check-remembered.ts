import {isMark} from '../../menufile/items.js';
import {roleOf} from '../../menufile/kinds.js';
import type {Item} from '../../menufile/menu.js';
import {outcomeOf} from '../outcome.js';
import type {Outline} from '../outline.js';
import {askCheckbox, askRadioGroup} from '../questions/choices.js';
import {readValuesFor} from '../questions/prepare.js';
import type {Session} from '../session.js';
import {namesDeciding} from '../values/dependencies.js';
import {isInForm} from '../wizard/hub.js';
import type {Activate} from '../wizard/take-step.js';

/** A wizard asks even its hidden steps. */
export const isOutOfSight = (outline: Outline, item: Item): boolean =>
	Boolean(item.hidden) && outline.parentOf(item)?.kind !== 'wizard';

/** Whether no question comes to an item by itself before a command gets its value. */
function isUnasked({outline}: Session, item: Item): boolean {
	if (!(isMark(item) || roleOf(item) === 'question') || item.auto) return false;
	return (
		isOutOfSight(outline, item) || !outline.isStep(item) || (!outline.wizardOf(item)?.auto && isInForm(outline, item))
	);
}

async function check(session: Session, item: Item, ask: Activate): Promise<void> {
	const {outline, variables, questions, journal} = session;
	const group = outline.owners.get(item.name)?.filter(each => variables.exists(each)) ?? [];
	const askMark = () => (item.kind === 'radio' ? askRadioGroup(session, group, item) : askCheckbox(session, item));
	const work = async () =>
		(await readValuesFor(session, item)) ? (isMark(item) ? askMark() : ask(session, item)) : 'cancelled';
	const outcome = await outcomeOf(questions.autoAnswer(work));
	// Commands must not get a value that was refused. If a list could not be read, nothing speaks against the value.
	if (outcome === 'cancelled') journal.forget(item);
	if (outcome === 'done' && session.answers.isGiven(item) && (await session.onChange.apply(item)) === 'done')
		session.memory?.afterAnswer(item);
}

/** Checks each remembered answer outside the wizards once it applies, and asks again for one that is no longer valid. */
export async function checkRemembered(session: Session, ask: Activate): Promise<void> {
	const {outline, variables, answers, preAnswered, position, settler, checkedRemembered} = session;
	if (!session.menu.remember) return;
	for (const item of [...outline.owners.values()].flat()) {
		if (checkedRemembered.has(item.name) || !isUnasked(session, item) || position.lacksChoice(item)) continue;
		if (!preAnswered.isRefused(item) && !(answers.isRemembered(item) && !variables.isAtDefault(item))) continue;
		if (!(await settler.waitFor(namesDeciding(outline, item))) || !variables.exists(item)) continue;
		checkedRemembered.add(item.name);
		await check(session, item, ask);
	}
}
