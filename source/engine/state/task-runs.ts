import {unnamed} from '../../menufile/items.js';
import type {Item, Menu} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import type {Result} from '../page.js';
import type {Invocation, Settings} from '../settings.js';
import type {AnswerStore} from './answer-store.js';

/** How the user asked for an item to be run. */
export type RunRequest = {
	readonly args?: readonly string[];
	/** Whether `args` are complete, so that no parameter is added to them. */
	readonly hasAllArgs?: boolean;
	/** Whether the command line named the item. Then only missing answers are asked. */
	readonly isDirect?: boolean;
	readonly mode?: 'series' | 'leave';
};

type Parts = Readonly<{menu: Menu; outline: Outline; settings: Settings; answers: AnswerStore}>;

/** Makes a task the latest. Without arguments of its own, it keeps those that it had. */
export function noteRecent(recent: Map<string, readonly string[]>, {name, args}: Invocation): void {
	const kept = args.length > 0 ? args : (recent.get(name) ?? []);
	recent.delete(name);
	recent.set(name, kept);
}

/** The task that is being run, and those that have been. */
export class TaskRuns {
	request?: RunRequest;
	/** How each command item's last run ended. */
	readonly results = new Map<Item, Result>();
	readonly recent: Map<string, readonly string[]>;
	/** What the user's last choice has started. `--last` repeats these. */
	private started: Invocation[] = [];

	constructor(private readonly parts: Parts) {
		this.recent = new Map(parts.settings.recent?.map(({name, args}) => [name, args]));
	}

	async withRequest<Value>(request: RunRequest, work: () => Promise<Value>): Promise<Value> {
		this.request = request;
		try {
			return await work();
		} finally {
			this.request = undefined;
		}
	}

	noteNewChoice(): void {
		this.started = [];
	}

	/** Notes that a task starts. For a step, the task is its wizard. */
	noteStart(item: Item, args: readonly string[]): void {
		const {menu, outline, settings, answers} = this.parts;
		const {name} = outline.pathTo(item).find(({kind}) => kind === 'wizard') ?? item;
		const isTask = this.request?.isDirect || (menu.isTasks && !item.hidden);
		if (!isTask || name === unnamed) return;
		noteRecent(this.recent, {name, args});
		if (settings.isDryRun) return;
		if (this.started.at(-1)?.name !== name) this.started.push({name, args});
		settings.onRun?.(this.started, answers);
	}
}
