import {isMark} from '../menufile/items.js';
import type {Block, Item} from '../menufile/menu.js';
import {exitStatus} from '../text/failure.js';
import {isSelectable, type Step} from './page.js';
import {askCheckbox, askRadioGroup} from './questions.js';
import type {Outcome, Session} from './session.js';

type Activate = (session: Session, item: Item) => Promise<Outcome>;

/** The places of the steps under the present answers. The first button of a radio group stands for all of it. */
function stepsOf({variables}: Session, wizard: Block): number[] {
	const groups = new Set<string>();
	return wizard.items.flatMap((item, place) => {
		if (!isSelectable(item) || !variables.exists(item)) return [];
		if (item.kind !== 'radio') return place;
		if (groups.has(item.name)) return [];
		groups.add(item.name);
		return place;
	});
}

async function askStep(session: Session, wizard: Block, item: Item, activate: Activate): Promise<Outcome> {
	if (!isMark(item)) return activate(session, item);
	await session.defaults.read(item);
	if (item.kind === 'checkbox') return askCheckbox(session, item);
	const isInGroup = (other: Item): boolean => other.kind === 'radio' && other.name === item.name;
	const group = wizard.items.filter(other => isInGroup(other) && session.variables.exists(other));
	return askRadioGroup(session, group, item);
}

/** Whether going back to a step would show the user anything. */
const asksSomething = (item: Item): boolean =>
	item.kind !== 'command' && item.kind !== 'progress' ? true : Boolean(item.confirm || item.input);

async function walk(session: Session, wizard: Block, activate: Activate): Promise<Outcome> {
	const hasConditions = wizard.items.some(item => item.when);
	const start = session.commandsRun;
	let history: number[] = [];
	let steps = stepsOf(session, wizard);
	for (let place = 0; ; ) {
		if (hasConditions) steps = stepsOf(session, wizard);
		const index = steps.findIndex(step => step >= place);
		place = steps[index] ?? -1;
		const item = wizard.items[place];
		if (!item) return 'done';

		const commandsBefore = session.commandsRun;
		const atStart: Step['escape'] = commandsBefore === start ? 'cancel' : 'none';
		const escapeDoes = history.length > 0 ? 'back' : atStart;
		session.beginStep({number: index + 1, count: steps.length, escape: escapeDoes});
		const outcome = await askStep(session, wizard, item, activate);
		// With no way back, Esc on a step that only shows something closes it.
		const onlyShows = item.kind === 'message' || (item.kind === 'view' && !item.confirm);

		if (outcome === 'done' || (outcome === 'cancelled' && escapeDoes === 'none' && onlyShows)) {
			if (session.commandsRun > commandsBefore) history = [];
			else if (asksSomething(item)) history.push(place);
			place++;
		} else if (outcome !== 'cancelled' || escapeDoes === 'cancel') return outcome;
		else place = history.pop() ?? place;
	}
}

/** Asks a wizard's steps in turn. Esc goes back, but never past a command that has run. */
export async function runWizard(session: Session, wizard: Block, activate: Activate): Promise<Outcome> {
	const outcome = await walk(session, wizard, activate);
	if (outcome === 'done') session.endWizard(undefined);
	else session.endWizard(typeof outcome === 'number' ? outcome : exitStatus.failed);
	return outcome;
}
