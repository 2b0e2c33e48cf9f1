import {type CommandResult, type LiveCommand, type Question, quitQuestion} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import type {Activity} from '../../screen/context.js';
import {hasFailed, isRunning, type LiveRequest, type LiveTask} from '../../screen/live/live-task.js';
import type {Renderer} from '../../screen/output/renderer.js';
import type {View, ViewOptions} from '../../screen/output/view.js';
import {abilitiesOf} from '../../system/abilities.js';
import {loadLive, type StartLive} from '../../system/commands.js';
import type {Terminal} from '../../system/terminal.js';
import type {Key} from '../../text/keys.js';
import type {LiveText} from '../../text/output/live-text.js';
import {plainLine, plainText} from '../../text/sanitize.js';
import {Board} from './board.js';
import {linesWithTitle, textForPager} from './kept-output.js';
import {OpenedTask} from './opened-task.js';
import {summaryOf, type Voice} from './summary.js';
import type {Task} from './task.js';
import {throttled} from './throttle.js';

/** What live tasks need of the front end that draws. */
export type Stage = {
	readonly terminal: Terminal;
	readonly renderer: Renderer;
	readonly view: View;
	readonly options: ViewOptions;
	/** Resolves once the components have stopped drawing. */
	suspend(page: Page): Promise<void>;
	showLive(page: Page, title: string, text: LiveText): Promise<void>;
	confirm(question: Question): Promise<boolean>;
};

type ListEvent = LiveRequest | 'ended' | 'quit' | 'ctrl-c';

// Milliseconds between two frames of the menu while output comes. Each takes Ink about a tenth of that.
const framePause = 100;
// Milliseconds. Tasks that stop sooner are not shown while they do.
const slowStop = 300;
/** How many lines of a failed task a wizard's failure shows. */
const failureLines = 200;

const titlesOf = (tasks: readonly LiveTask[]): string => plainLine(tasks.map(({command}) => command.title).join(', '));

/** The live tasks on the screen: beside a menu, opened, in the pager, or in a list of their own. */
export class SideBySide {
	private readonly board: Board;
	private readonly listeners = new Set<() => void>();
	private readonly rendering = throttled(() => this.stage.renderer.update(), framePause);

	static async load(stage: Stage): Promise<SideBySide> {
		return new SideBySide(stage, await loadLive('terminals'));
	}

	private constructor(
		private readonly stage: Stage,
		start: StartLive,
	) {
		const {terminal, renderer, options} = stage;
		const onOutput = (): void => {
			for (const listener of this.listeners) listener();
			// An opened task and the pager draw themselves.
			if (this.listeners.size === 0) this.rendering.request();
		};
		const onState = (): void => {
			renderer.liveTasks = this.board.tasks;
			onOutput();
		};
		const onFault = (error: unknown): void => terminal.interrupt(error);
		this.board = new Board(start, () => options.size ?? terminal.size, {onOutput, onState, onFault});
	}

	get running(): LiveCommand[] {
		return this.board.running.map(({command}) => command);
	}

	start(commands: readonly LiveCommand[]): void {
		this.board.start(commands);
	}

	/** Drops an ended task's row, once its item runs in the foreground. */
	forget(item: Item | undefined): void {
		this.board.forget(each => each === item);
	}

	/** Does what a key has asked for. */
	async answer(page: Page, {tasks: wanted, wants}: LiveRequest): Promise<void> {
		const tasks = wanted.flatMap(each => this.board.tasks.find(task => task === each) ?? []);
		if (wants === 'open' && tasks[0]) await this.open(page, tasks[0]);
		if (wants === 'output')
			await this.stage.showLive(page, titlesOf(tasks), textForPager(tasks, this.subscribe, this.voice));
		for (const {command} of wants === 'restart' ? tasks : []) {
			const asks = 'confirm' in command.item && command.item.confirm;
			if (!asks || (await this.stage.confirm({kind: 'confirm', page, text: command.title, value: ''})))
				this.board.start([command]);
		}
	}

	/** Starts tasks, and shows them until all have ended. `leave` gets the text for the scrollback, however they end. */
	async runTogether(commands: readonly LiveCommand[], leave?: (text: string) => void): Promise<CommandResult[]> {
		const tasks = this.board.start(commands);
		const [{page}] = commands as readonly [LiveCommand];
		try {
			await this.attend(page, tasks);
		} finally {
			await this.stop(page, tasks).finally(() => leave?.(this.reportOf(tasks)));
			this.board.forget(item => tasks.some(({command}) => command.item === item));
		}
		// They would answer the next question unseen.
		if (page.step) await this.stage.terminal.discardKeys();
		const outputOf = ({output}: Task): string => plainText(output.transcript().lines.slice(-failureLines).join('\n'));
		return tasks.map(task => ({status: 0, ...task.result, output: leave ? undefined : outputOf(task)}));
	}

	async stopAll(): Promise<void> {
		const tasks = this.board.running;
		if (tasks[0]) await this.stop(this.stage.renderer.page ?? tasks[0].command.page, tasks);
	}

	close(): void {
		this.rendering.cancel();
		this.board.close();
	}

	private get voice(): Voice {
		const {glyphs, say} = this.stage.renderer.screen;
		return {glyphs, say, hasColors: abilitiesOf(this.stage.options.environment).colors > 0};
	}

	private readonly subscribe = (listener: () => void): (() => void) => {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	};

	private async open(page: Page, task: Task): Promise<void> {
		const {terminal, renderer, view, options} = this.stage;
		await this.stage.suspend(page);
		this.board.followSize();
		// The full screen is handed on as it is, so that the user's own does not flash up.
		if (view.keepsTranscript) view.surface.leave();
		else view.surface.lend();
		const opened = new OpenedTask(task, terminal, renderer.screen, abilitiesOf(options.environment));
		const unsubscribe = this.subscribe(opened.painting.request);
		terminal.occupant = opened;
		try {
			await opened.relayKeys();
		} finally {
			unsubscribe();
			terminal.occupant = renderer;
			if (view.keepsTranscript) opened.vacate();
		}
	}

	/** Lets the user look after tasks until all have ended, or are to be stopped. In a wizard, Ctrl-C stops only them. */
	private async attend(page: Page, tasks: readonly Task[]): Promise<void> {
		const memory = {cursor: 0};
		while (tasks.some(isRunning)) {
			const event = await this.showList(page, tasks, {memory, isStopping: false});
			if (typeof event === 'object') await this.answer(page, event);
			const titles = tasks.filter(isRunning).map(({command}) => command.title);
			if (event === 'ctrl-c' || (event === 'quit' && (await this.stage.confirm(quitQuestion(page, titles))))) return;
		}
	}

	/** Stops tasks, and waits until they have ended. Ctrl-C kills them. What interrupts the wait is thrown afterwards. */
	private async stop(page: Page, all: readonly Task[]): Promise<void> {
		const tasks = all.filter(isRunning);
		if (tasks.length === 0) return;
		for (const task of tasks) if (task.state !== 'stopping') task.stop();
		try {
			while ((await this.showList(page, tasks, {memory: {cursor: 0}, isStopping: true})) !== 'ended')
				for (const task of tasks) task.stop();
		} finally {
			await Promise.all(tasks.map(({ended}) => ended));
		}
	}

	private showList(
		page: Page,
		tasks: readonly Task[],
		how: Pick<Activity & {kind: 'together'}, 'memory' | 'isStopping'>,
	): Promise<ListEvent> {
		const {terminal, renderer, view} = this.stage;
		let timer: NodeJS.Timeout | undefined;
		const begin = (finish: (event: ListEvent) => void) => {
			const quit = page.step || terminal.isLocked ? undefined : () => finish('quit');
			const show = (): void => view.show(page, {kind: 'together', tasks, request: finish, quit, ...how});
			if (how.isStopping) timer = setTimeout(show, slowStop);
			else show();
			void Promise.all(tasks.map(({ended}) => ended)).then(() => finish('ended'));
			return (key: Key): void => {
				if (key.name === 'ctrl-c') finish('ctrl-c');
				else if (!how.isStopping) renderer.press(key);
			};
		};
		const takesCtrlC = how.isStopping || page.step !== undefined || terminal.isLocked;
		return terminal.wait(begin, {takesCtrlC}).finally(() => clearTimeout(timer));
	}

	private reportOf(tasks: readonly Task[]): string {
		const {voice} = this;
		const lines = tasks.flatMap(task => (hasFailed(task.result) ? linesWithTitle(task, voice) : []));
		const output = lines.map(line => `${voice.hasColors ? line : plainText(line)}\n`).join('');
		const results = tasks.flatMap(({result}) => result ?? []);
		return (
			output +
			summaryOf(
				tasks.map(({command}) => command.title),
				results,
				voice,
			)
		);
	}
}
