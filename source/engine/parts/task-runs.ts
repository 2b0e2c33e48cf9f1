import {isPicker, unnamed} from '../../menufile/items.js';
import type {Block, Item, Menu} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import type {Result, Turn} from '../page.js';
import type {Invocation, Run, Settings} from '../settings.js';
import type {AnswerStore} from '../values/answer-store.js';

/** How the user asked for an item to be run. */
export type RunRequest = {
	readonly item: Item;
	/** The submenu that was open when the user chose it. */
	readonly from?: Block;
	readonly args?: readonly string[];
	/** Whether `args` are complete, so that no parameter is added to them. */
	readonly hasAllArgs?: boolean;
	/** Whether the command line named the item. Then only missing answers are asked. */
	readonly isDirect?: boolean;
	readonly mode?: 'series' | 'leave';
	/** Whether the run ends after this item, so that no menu could show a task of its. */
	readonly endsRun?: boolean;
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
	/** The arguments that each task last had beside the menu. */
	readonly liveArguments = new Map<Item, readonly string[]>();
	readonly recent: Map<string, readonly string[]>;
	/** The runs of the last series that have not started. */
	unstarted: readonly Run[] = [];
	private series: {readonly runs: Run[]; readonly index: number} = {runs: [], index: 0};

	constructor(private readonly parts: Parts) {
		this.recent = new Map(parts.settings.recent?.map(({name, args}) => [name, args]));
	}

	get turn(): Turn {
		return {number: this.series.index + 1, count: this.series.runs.length};
	}

	async withRequest<Value>(request: RunRequest, work: () => Promise<Value>): Promise<Value> {
		const outer = this.request;
		this.request = request;
		try {
			return await work();
		} finally {
			this.request = outer;
		}
	}

	/** Does `work` for each run of one choice, for as long as it resolves to true. */
	async inTurn<Each extends Run>(chosen: readonly Each[], work: (run: Each) => Promise<boolean>): Promise<void> {
		const [outer, runs] = [this.series, [...chosen]];
		try {
			for (const [index, run] of chosen.entries()) {
				this.series = {runs, index};
				this.unstarted = chosen.length > 1 ? chosen.slice(index) : [];
				if (!(await work(run))) return;
			}
			this.unstarted = [];
		} finally {
			this.series = outer;
		}
	}

	/** Notes that a command starts. If it is a step or is chained, the task is the item that was chosen. */
	noteStart(started: Item, args: readonly string[]): void {
		const {runs, index} = this.series;
		const [planned, item] = [runs[index], this.request?.item];
		if (!planned || !item || item.kind === 'menu') return;
		const run = {...planned, ...this.runOf(item, started === item ? args : planned.args)};
		runs[index] = run;
		this.unstarted = runs.slice(index + 1);
		this.remember(runs, run, this.request?.isDirect);
	}

	/** Notes that the user's choice starts side by side. */
	noteTogether(runs: readonly Run[], isDirect?: boolean): void {
		for (const run of runs) this.remember(runs, run, isDirect);
	}

	/** An item's run with its present picks and input. */
	runOf(item: Item, args: readonly string[]): Run {
		const {outline, answers} = this.parts;
		const held = [...outline.pathTo(item).filter(isPicker), ...('input' in item && item.input ? [item] : [])];
		return {item, name: item.name, args, answers: new Map(held.map(each => [each, answers.present(each) ?? '']))};
	}

	private remember(runs: readonly Run[], run: Run, isDirect = false): void {
		const {menu, settings, answers} = this.parts;
		const isTask = Boolean(isDirect || menu.isTasks);
		if (isTask && run.name !== unnamed) noteRecent(this.recent, run);
		if (!settings.isDryRun) settings.onRun?.({runs, run, isTask}, answers);
	}
}
