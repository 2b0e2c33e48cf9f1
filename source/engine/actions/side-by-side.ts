import type {Item} from '../../menufile/menu.js';
import {allMembers, faultOfMember, faultOfTogether, mostTasks, tooManyTasks} from '../../menufile/together/members.js';
import {exitStatus} from '../../text/failure.js';
import {type Background, isSameTask} from '../front-end.js';
import {type Failed, isFailed, type Outcome, outcomeOf} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {Session} from '../session.js';
import type {Run} from '../settings.js';
import type {ActionItem} from './ask-first.js';
import {Gathering, type Manner, taskOf} from './gather.js';

/** Where tasks go on while the menu is back. There is no such place in a wizard, or if no menu will follow. */
function backgroundOf({frontEnd, position, tasks}: Session): Background | undefined {
	const {endsRun, mode} = tasks.request ?? {};
	return position.isInWizard || endsRun || mode === 'leave' ? undefined : frontEnd.runner.background;
}

const refusal = (text: string): Failed => ({status: exitStatus.usage, text, output: ''});

/** What keeps these names from starting side by side, if anything does. */
export function faultOfNames(outline: Outline, names: readonly string[] = []): string | undefined {
	// In a rehearsal, a blank stands for a task.
	const named = (name: string): Item[] =>
		outline
			.named(name)
			.map(item => (item.kind === 'separator' && 'command' in item ? ({...item, kind: 'command'} as Item) : item));
	return faultOfTogether(
		names,
		named,
		outline.listed.map(({name}) => name),
	);
}

/** Waits for the tasks. They fail as the first of them that has failed, or else as one that was stopped. */
async function waitFor({frontEnd, display, tasks}: Session, {commands}: Gathering): Promise<Outcome> {
	// The menu comes back after a series, and would cover a summary.
	const options = tasks.request?.mode === 'series' ? {leavesSummary: false} : undefined;
	const results = await frontEnd.runner.runTogether(commands, options);
	const ended = results.map((result, index) => ({...result, title: commands[index]?.title ?? ''}));
	const failed = ended.filter(({status, wasStopped}) => status !== 0 && !wasStopped);
	const first = failed[0] ?? ended.find(({wasStopped}) => wasStopped);
	if (!first) return 'done';
	const {status, title, wasStopped} = first;
	const outputs = failed.map(each => (failed.length > 1 ? `${each.title}:\n${each.output}` : each.output));
	const output = first.output === undefined ? undefined : outputs.join('\n\n');
	return {status, text: display.say(wasStopped ? 'stopped' : 'failed', {title, status}), output, wasStopped};
}

/** Has `gather` ask all that there is to ask, and only then starts the tasks. `onStart` comes just before. With `waits`, they do not go on beside the menu. */
async function start(
	session: Session,
	manner: Manner,
	gather: (gathering: Gathering) => Promise<Outcome>,
	onStart: () => void,
	waits = false,
): Promise<Outcome> {
	const {tasks, launcher} = session;
	const background = waits ? undefined : backgroundOf(session);
	const gathering = new Gathering(session, manner, (!manner.restarts && background?.running) || []);
	const outcome = await gather(gathering);
	const {commands} = gathering;
	if (outcome !== 'done' || commands.length === 0) return outcome;
	const running = session.frontEnd.runner.background?.running ?? [];
	const count = commands.length + running.filter(each => !commands.some(other => isSameTask(each, other))).length;
	if (count > mostTasks) return refusal(tooManyTasks(count));
	onStart();
	launcher.noteRun();
	if (!background) return waitFor(session, gathering);
	for (const [item, args] of gathering.args) {
		tasks.liveArguments.set(item, args);
		tasks.results.delete(item);
	}
	await background.start(commands);
	return 'done';
}

const isRunning = (session: Session, item: Item): boolean =>
	backgroundOf(session)?.running.some(each => isSameTask(each, taskOf(session, item))) ?? false;

/** Whether an item's command starts beside the menu. A task that runs there never gets a second copy. */
export const goesBesideMenu = (session: Session, item: Item): boolean =>
	item.isBackground ? backgroundOf(session) !== undefined : isRunning(session, item);

/** Starts one item beside the menu. If it runs there already, only new arguments restart it. */
export async function startBesideMenu(session: Session, item: ActionItem, args: readonly string[]): Promise<Outcome> {
	const {hasAllArgs, args: typed = []} = session.tasks.request ?? {};
	if (isRunning(session, item) && !hasAllArgs && typed.length === 0) return 'done';
	return start(
		session,
		{},
		gathering => gathering.addAnswered(item, args),
		() => session.tasks.noteStart(item, args),
	);
}

/** Starts the tasks that an item's `together` names. */
export async function startMembers(session: Session, item: ActionItem): Promise<Outcome> {
	const {outline, tasks} = session;
	const fault = faultOfNames(outline, item.together);
	if (fault) return refusal(fault);
	const manner = {isDirect: tasks.request?.isDirect};
	// What is marked after `checks` must not run before they have passed. Background tasks have no end to wait for.
	const hasEnd = !item.isBackground && allMembers(item, name => outline.named(name)).some(each => !each.isBackground);
	return start(
		session,
		manner,
		gathering => gathering.addAnswered(item, []),
		() => tasks.noteStart(item, []),
		hasEnd && tasks.request?.mode === 'series',
	);
}

/** Starts what the user has marked or named side by side, and shows any failure. */
export async function startChosen(session: Session, runs: readonly Run[], manner: Manner): Promise<Outcome> {
	const {outline, tasks, questions} = session;
	const faultOf = ({item, name}: Run): string | undefined => {
		if (!item) return faultOfNames(outline, [name]);
		return (
			(item.isBackground || item.together ? undefined : faultOfMember(item)) ?? faultOfNames(outline, item.together)
		);
	};
	const fault = runs.map(faultOf).find(Boolean);
	const asked: Run[] = [];
	const isTogether = runs.length > 1 || manner.isDirect;
	const gather = (gathering: Gathering) =>
		gathering.add(runs, (item, args) => asked.push({...tasks.runOf(item, args), isTogether}));
	// A restart is no new choice for `--last`.
	const onStart = (): void => tasks.noteTogether(manner.restarts ? [] : asked, manner.isDirect);
	const outcome = fault ? refusal(fault) : await outcomeOf(start(session, manner, gather, onStart));
	if (isFailed(outcome)) await questions.showFailure(undefined, outcome);
	return outcome;
}
