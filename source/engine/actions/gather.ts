import {isPicker, isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {Failure} from '../../text/failure.js';
import {plainLine} from '../../text/sanitize.js';
import {isSameTask, type LiveCommand} from '../front-end.js';
import type {Failed, Outcome} from '../outcome.js';
import {withChoices} from '../questions/pick.js';
import {readValuesFor} from '../questions/prepare.js';
import type {Session} from '../session.js';
import type {Run} from '../settings.js';
import {namesDeciding} from '../values/dependencies.js';
import {scriptFor} from './arguments.js';
import {type ActionItem, askFirst} from './ask-first.js';
import {firstPossible, hasAnswer, itemsMeantBy, skip} from './names.js';

/** `isDirect` asks only for what is missing. `restarts` takes running tasks too, each with its last arguments. */
export type Manner = {readonly isDirect?: boolean; readonly restarts?: boolean};

/** An item, with the picks of the menus around it. */
export function taskOf({outline, variables}: Session, item: Item): Pick<LiveCommand, 'item' | 'picks'> {
	const menus = outline.pathTo(item).filter(isPicker);
	return {item, picks: new Map(menus.map(menu => [menu, variables.peek(menu.name) ?? '']))};
}

/** An ambiguous name must not end the menu, and with it the tasks that are running. */
function asRefusal(error: unknown): Failed {
	if (!(error instanceof Failure)) throw error;
	return {status: error.status, text: error.message.replaceAll('\n', ' '), output: ''};
}

/** Collects the commands of tasks that are to start side by side. It asks their questions, and starts nothing. */
export class Gathering {
	readonly commands: LiveCommand[] = [];
	/** The arguments of each item, before they were fitted to its runner. */
	readonly args = new Map<Item, readonly string[]>();
	private readonly seen = new Set<Item>();

	/** `running` are the tasks to leave as they are. */
	constructor(
		private readonly session: Session,
		private readonly manner: Manner,
		private readonly running: readonly LiveCommand[],
	) {}

	/** Resolves to the first outcome that is not `done`. `onAsked` hears of each run's item once it has its answers. */
	async add(runs: readonly Run[], onAsked?: (item: Item, args: readonly string[]) => void): Promise<Outcome> {
		const {session} = this;
		for (const run of runs) {
			for (const [owner, answer] of run.answers ?? []) session.answers.store(owner, answer);
			const meant = run.item ? [run.item] : await itemsMeantBy(session, run.name).catch(asRefusal);
			if (!Array.isArray(meant)) return meant;
			const item = await firstPossible(session, meant);
			const outcome = item
				? await withChoices(session, item, this.manner.isDirect === true, () => this.addPicked(item, run, onAsked))
				: skip(session, run);
			if (outcome !== 'done') return outcome;
		}
		return 'done';
	}

	/** Adds an item whose own questions have been asked. */
	async addAnswered(item: ActionItem, args: readonly string[]): Promise<Outcome> {
		const {session} = this;
		this.seen.add(item);
		if (item.setsItem) session.journal.setBuiltIn('ITEM', item.name);
		if (item.together) return this.add(item.together.map(name => ({name, args: [], isOptional: true})));
		if (item.command === '') return 'done';
		const {command, isReady} = await session.commands.prepare(item, ...scriptFor(session, item, args));
		if (!isReady) return 'cancelled';
		const picks = session.outline
			.pathTo(item)
			.filter(isPicker)
			.map(menu => session.display.choice(menu));
		const title = plainLine(this.titleOf(item) + (picks.length > 0 ? ` (${picks.join(', ')})` : ''));
		this.commands.push({...command, ...taskOf(session, item), title});
		this.args.set(item, args);
		return 'done';
	}

	/** Its row may stand in any menu. A step's wizard goes without saying. */
	private titleOf(item: Item): string {
		const {outline, display} = this.session;
		return outline.isStep(item) ? display.title(item) : this.session.page().fullTitle(item);
	}

	private async addPicked(
		item: Item,
		run: Run,
		onAsked?: (item: Item, args: readonly string[]) => void,
	): Promise<Outcome> {
		const {session, manner} = this;
		const {outline, settler, variables, questions, tasks, preAnswered} = session;
		// Only after its pick can its `when` be told.
		if (!(await settler.waitFor(namesDeciding(outline, item)))) return 'cancelled';
		if (!variables.exists(item)) return skip(session, run);
		const isRunning = this.running.some(each => isSameTask(each, taskOf(session, item)));
		// A rehearsal has a blank in place of an item that only a command can decide.
		if (!isTask(item) || isRunning || this.seen.has(item)) return 'done';
		if (!(await readValuesFor(session, item))) return 'cancelled';
		const earlier = manner.restarts ? tasks.liveArguments.get(item) : undefined;
		const request = {item, args: earlier ?? run.args, hasAllArgs: earlier !== undefined, isDirect: manner.isDirect};
		const ask = () =>
			askFirst(session, item, args => {
				onAsked?.(item, args);
				return this.addAnswered(item, args);
			});
		questions.isAutoAnswering = false;
		const isAnswered = preAnswered.has(item) || (manner.isDirect && hasAnswer(session, item));
		return tasks.withRequest(request, isAnswered ? () => questions.autoAnswer(ask) : ask);
	}
}
