import {isMark, isPicker} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {exitStatus, Failure} from '../../text/failure.js';
import {joinMessages, program} from '../../text/program.js';
import {quoted} from '../../text/sanitize.js';
import {didYouMean} from '../../text/suggest.js';
import {leave} from '../actions/leave.js';
import {itemsMeantBy} from '../actions/names.js';
import {Exit, QuitRequest} from '../front-end.js';
import {hasAllChoices, withChoices} from '../questions/pick.js';
import type {Session} from '../session.js';
import type {Run} from '../settings.js';
import {namesDeciding} from '../values/dependencies.js';
import {activateChain, checkPreAnswered, recheck, showMenu} from './activate.js';
import {runByName} from './run-by-name.js';

/** Which items run by themselves, and whether the menu follows. */
export type Plan = {
	readonly names: readonly string[];
	readonly exitAfterAuto: boolean;
	readonly unattended: boolean;
	/** With these, nothing else runs. */
	readonly runs?: readonly Run[];
	/** The item that the menu opens on, unless the menufile has a `startat`. */
	readonly highlighted?: Item;
};

/** Fails if the plan names an item that the menu does not have. */
export function checkPlan({outline}: Session, plan: Plan): void {
	const names = [...plan.names, ...(plan.runs ?? []).flatMap(({name, item}) => (item ? [] : name))];
	if (names.length === 0) return;
	const known = new Set(outline.items.map(item => item.name));
	const unknown = names.filter(name => !known.has(name) && outline.named(name).length === 0);
	if (unknown.length === 0) return;
	const lines = unknown.map(name => `no item is named ${quoted(name)}.${didYouMean(name, known)}`);
	// An author's program has no --list.
	const hint = program().command === undefined ? '\nSee the names with --list.' : '';
	throw new Failure(joinMessages(lines) + hint, exitStatus.usage);
}

async function runItems(session: Session, items: readonly Item[], {exitAfterAuto, unattended}: Plan): Promise<void> {
	// For a checkbox or radio button with an `onchange`, a preset is the wanted state, so it is not toggled.
	const actsOnPreset = (item: Item): boolean => isMark(item) && Boolean(item.onChange) && session.answers.isGiven(item);
	// A menu that is opened by name takes the choice that it was given.
	const isPreAnswered = (item: Item): boolean =>
		session.preAnswered.has(item) || isPicker(item) || (unattended && actsOnPreset(item));
	for (const item of items) {
		await session.defaults.readNew();
		const activate = () => activateChain(session, item, isPreAnswered);
		await session.tasks.withRequest({item, endsRun: exitAfterAuto}, activate);
		if ((exitAfterAuto || unattended) && session.ending) throw new Exit(session.ending.status);
	}
}

/** Deals with the preset items that no question will come to: checks them, and runs their `onchange`. */
async function applyUnasked(session: Session, {names, unattended}: Plan): Promise<void> {
	const {outline, variables, preAnswered, onChange, settler} = session;
	const preset = unattended ? outline.withOnChange.filter(item => session.answers.isGiven(item)) : preAnswered.all();
	for (const item of preset) {
		if (!item.seed || outline.isStep(item) || names.includes(item.name) || (item.auto && names.length === 0)) continue;
		// A choice is checked when it is needed. A preset inside its menu needs it only to change something.
		if (isPicker(item) || !(hasAllChoices(session, item) || (item.onChange && !variables.isAtDefault(item)))) continue;
		const outcome = await withChoices(session, item, true, async () => {
			if (!unattended) await checkPreAnswered(session, item);
			else if ((await settler.waitFor([item.name])) && variables.exists(item)) await onChange.apply(item);
			return 'done';
		});
		if (outcome !== 'done') throw new Exit(exitStatus.usage);
	}
}

/** Runs the items that the plan names, as one series. */
async function runNamed(session: Session, plan: Plan): Promise<void> {
	const {outline, variables} = session;
	const meant = new Map<string, Item[]>();
	for (const name of plan.names) meant.set(name, await itemsMeantBy(session, name));
	const runs = plan.names.flatMap(
		name => meant.get(name)?.map(item => ({name, item, args: [], isOptional: true})) ?? [],
	);
	await session.tasks.inTurn(runs, async ({name, item}) => {
		const items = meant.get(name) ?? [];
		if (item === items[0]) {
			await session.defaults.readNew();
			await session.settler.waitFor(items.flatMap(each => namesDeciding(outline, each)));
			if (!items.some(each => variables.exists(each) || session.position.lacksChoice(each)))
				session.frontEnd.asker.notify(`${quoted(name)} was skipped: its "when" does not hold`);
		}
		await runItems(session, [item], plan);
		return true;
	});
}

/** Runs the automatic items. Resolves to true if the run ends without showing the menu. */
async function runAutomatic(session: Session, plan: Plan): Promise<boolean> {
	const {names, exitAfterAuto, unattended} = plan;
	const {outline} = session;
	const thenExit = exitAfterAuto || unattended;
	await runNamed(session, plan);
	if (names.length > 0 && thenExit) return true;

	const automatic = outline.items.filter(item => item.auto && !outline.isStep(item));
	const remaining = automatic.filter(item => !names.includes(item.name));
	await runItems(session, remaining, plan);
	return unattended || (exitAfterAuto && automatic.length > 0);
}

async function openMenu(session: Session, {highlighted}: Plan): Promise<void> {
	const {menu, outline, variables} = session;
	const starts = menu.startAt === undefined ? [highlighted ?? []].flat() : outline.named(menu.startAt);
	await session.settler.waitFor(starts.flatMap(item => namesDeciding(outline, item)));
	const isShown = (item: Item): boolean => !item.hidden && variables.exists(item) && !outline.isStep(item);
	const item = starts.find(isShown);
	return showMenu(session, {item, seconds: menu.timeout}, item && outline.pathTo(item));
}

/** Whether to quit now would leave undone what the run was started for: a named item, or a wizard and then the exit. */
function isUnfinished({outline, variables, finished, ending}: Session, {names, runs, exitAfterAuto}: Plan): boolean {
	if (runs) return true;
	if (!exitAfterAuto) return false;
	const planned =
		names.length > 0 ? names.flatMap(name => outline.named(name)) : outline.items.filter(item => item.auto);
	const isDue = (item: Item): boolean => item.kind === 'wizard' && !outline.isStep(item) && variables.exists(item);
	return planned.length > 0 && (ending !== undefined || planned.some(item => isDue(item) && !finished.has(item)));
}

/** Whether an error comes from a signal or from `Ctrl-\`. Ctrl-C at a question is the user's own way out. */
function cutsOff(error: unknown): boolean {
	if (!(error instanceof Exit)) return error instanceof QuitRequest;
	return error.how !== 'quit' && error.how !== 'ctrl-c' && error.status > 128;
}

async function untilQuit(session: Session, plan: Plan): Promise<never> {
	try {
		await session.defaults.readNew();
		await recheck(session);
		await applyUnasked(session, plan);
		if (plan.runs) await runByName(session, plan.runs);
		if (!(await runAutomatic(session, plan))) await openMenu(session, plan);
	} catch (error) {
		if (session.ending && cutsOff(error)) session.ending = {...session.ending, isCutOff: true};
		if (!(error instanceof QuitRequest)) throw error;
		if (isUnfinished(session, plan)) throw new Exit(session.ending?.status ?? exitStatus.failed);
	}
	return leave(session);
}

/** Runs a menu from its start to its end. */
export function runPlan(session: Session, plan: Plan): Promise<Exit> {
	return untilQuit(session, plan)
		.catch((error: unknown) => {
			if (error instanceof Exit) return error;
			// It came while the answers were being settled, so they must not be saved.
			if (error instanceof QuitRequest) return new Exit(exitStatus.failed);
			throw error;
		})
		.finally(() => session.settler.stop());
}
