import {isPicker} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {usageOf} from '../../menufile/parameters.js';
import {exitStatus} from '../../text/failure.js';
import {shellWord, splitWords} from '../../text/shell-quote.js';
import {argumentsFor} from '../actions/arguments.js';
import {mayQuit} from '../actions/leave.js';
import {startChosen} from '../actions/side-by-side.js';
import {cancel, Exit, type TaskSelection} from '../front-end.js';
import {isFailed, type Outcome} from '../outcome.js';
import type {RunRequest} from '../parts/task-runs.js';
import type {Session} from '../session.js';
import {commandLineOf} from '../task-call.js';

type Activate = (session: Session, item: Item) => Promise<Outcome>;

/** Lets the user edit a task's arguments, starting from those that were `typed`, or that it last ran with. */
async function editArguments(
	session: Session,
	item: Item,
	typed?: readonly string[],
): Promise<string[] | typeof cancel> {
	const {say} = session.display;
	const last = typed ?? session.tasks.results.get(item)?.args ?? session.tasks.liveArguments.get(item);
	const start = last?.length ? last : await argumentsFor(session, item, {spellsOut: true});
	if (start === cancel) return cancel;
	const usage = item.parameters?.map(({parameter}) => usageOf(parameter)) ?? [];
	const command = 'command' in item ? commandLineOf(item).split('\n', 1) : [];
	const asking = {...item, help: undefined, title: undefined, timeout: undefined};
	const title = session.page().taskTitle(item, session.position.trail.at(-1));
	const text = `${say('arguments', {title})}\n${[...command, ...usage].join(' ')}`;
	for (let value = start.map(shellWord).join(' '), refusal: string | undefined; ; refusal = say('open-quote')) {
		const reply = await session.questions.ask(
			asking,
			{kind: 'text', password: false, isRepeat: false},
			{text, value, refusal},
		);
		if (typeof reply !== 'string') return cancel;
		const words = splitWords(reply);
		if (words) return words;
		value = reply;
	}
}

/** The status that a run ends with, after this outcome of its last item. */
export const statusOf = (outcome: Outcome): number =>
	isFailed(outcome) ? outcome.status : outcome === 'done' ? exitStatus.ok : exitStatus.failed;

/** The picks that an item would run with now. One that is still to be asked for is empty. */
function picksFor({outline, position, variables}: Session, item: Item): Map<Item, string> {
	const menus = outline.pathTo(item).filter(isPicker);
	return new Map(menus.map(menu => [menu, (position.trail.includes(menu) && variables.peek(menu.name)) || '']));
}

/** Runs tasks in turn, up to the first that fails. Resolves to those of a series that did not start. */
export async function runTasks(
	session: Session,
	{items, how, args: typed}: TaskSelection,
	activate: Activate,
): Promise<Item[]> {
	const {tasks, journal} = session;
	const {lastCommand} = journal;
	const from = session.position.trail.at(-1);
	const runs = items.map(item => ({item, name: item.name, args: typed ?? [], answers: picksFor(session, item)}));
	if (how === 'background' || how === 'restart') {
		await startChosen(
			session,
			runs.map(({item, name, args}) => ({item, name, args, isOptional: true})),
			{restarts: how === 'restart'},
		);
		return [];
	}
	if (how === 'leave' && !(await mayQuit(session))) return [];
	await tasks.inTurn(runs, async ({item}) => {
		const earlier = how === 'again' ? session.page().lastArguments(item) : undefined;
		const args = how === 'edit' ? await editArguments(session, item, typed) : earlier;
		if (args === cancel) return false;
		const isLast = item === items.at(-1);
		const mode = how === 'leave' ? 'leave' : isLast ? undefined : 'series';
		const request: RunRequest = {item, from, args: args ?? typed, hasAllArgs: args !== undefined, mode};
		const outcome = await tasks.withRequest(request, () => activate(session, item));
		const hasRun = journal.lastCommand > lastCommand;
		if (how === 'leave' && hasRun && (isLast || outcome !== 'done')) throw new Exit(statusOf(outcome), 'quit');
		return outcome === 'done';
	});
	const skipped = tasks.unstarted.flatMap(({item}) => item ?? []);
	tasks.unstarted = [];
	return skipped;
}
