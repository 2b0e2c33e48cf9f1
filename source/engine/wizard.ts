import {isMark} from '../menufile/items.js';
import type {Block, Item} from '../menufile/menu.js';
import {exitStatus} from '../text/failure.js';
import {Drafts} from './drafts.js';
import type {Step} from './page.js';
import {askCheckbox, askRadioGroup} from './questions.js';
import type {Outcome, Session} from './session.js';
import {Steps} from './steps.js';

type Activate = (session: Session, item: Item) => Promise<Outcome>;

async function askStep(session: Session, steps: Steps, item: Item, activate: Activate): Promise<Outcome> {
	if (!isMark(item)) return activate(session, item);
	await session.defaults.read(item);
	return item.kind === 'checkbox' ? askCheckbox(session, item) : askRadioGroup(session, steps.groupOf(item), item);
}

/** Counts only when a front end looks: an unattended run never does. */
const stepAt = (steps: Steps, place: number, escapeDoes: Step['escape']): Step => ({
	escape: escapeDoes,
	get number() {
		return steps.countBefore(place) + 1;
	},
	get count() {
		return steps.countBefore();
	},
});

async function wantsToLeave(session: Session, wizard: Block): Promise<boolean> {
	return (await session.ask(wizard, {kind: 'confirm'}, {text: 'Leave without finishing?'})) === 'yes';
}

/** Whether going back to a step would show the user anything. */
const asksSomething = (item: Item): boolean =>
	item.kind !== 'command' && item.kind !== 'progress' ? true : Boolean(item.confirm || item.input);

async function walk(session: Session, wizard: Block, activate: Activate): Promise<Outcome> {
	const start = session.commandsRun;
	const steps = new Steps(wizard, session.variables);
	const drafts = new Drafts();
	let history: number[] = [];
	for (let place = 0; ; ) {
		place = steps.from(place);
		const item = wizard.items[place];
		if (!item) return 'done';

		const commandsBefore = session.commandsRun;
		const atStart: Step['escape'] = commandsBefore === start ? 'cancel' : 'none';
		const escapeDoes = history.length > 0 ? 'back' : atStart;
		session.beginStep(stepAt(steps, place, escapeDoes), drafts);
		const outcome = await askStep(session, steps, item, activate);
		// With no way back, Esc on a step that only shows something closes it.
		const onlyShows = item.kind === 'message' || (item.kind === 'view' && !item.confirm);

		if (outcome === 'done' || (outcome === 'cancelled' && escapeDoes === 'none' && onlyShows)) {
			if (session.commandsRun > commandsBefore) history = [];
			else if (asksSomething(item)) history.push(place);
			drafts.drop(item);
			place++;
		} else if (outcome !== 'cancelled') return outcome;
		else if (escapeDoes !== 'cancel') place = history.pop() ?? place;
		else if (!drafts.hasTyping || session.outline.isStep(wizard) || (await wantsToLeave(session, wizard)))
			return outcome;
	}
}

/** Asks a wizard's steps in turn. Esc goes back, but never past a command that has run. */
export async function runWizard(session: Session, wizard: Block, activate: Activate): Promise<Outcome> {
	const outcome = await walk(session, wizard, activate);
	if (outcome === 'done') session.endWizard(undefined);
	else session.endWizard(typeof outcome === 'number' ? outcome : exitStatus.failed);
	return outcome;
}
