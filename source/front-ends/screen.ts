import {
	type Asker,
	type Command,
	cancel,
	isLeaving,
	type Manner,
	type Pick,
	type Question,
	type Reading,
	type Reply,
	type Runner,
	type Unsent,
} from '../engine/front-end.js';
import type {Page} from '../engine/page.js';
import type {Activity} from '../screen/stage.js';
import {View, type ViewOptions} from '../screen/view.js';
import type {Terminal} from '../system/terminal.js';
import {exitStatus} from '../text/failure.js';
import {plainText} from '../text/sanitize.js';
import {truncate} from '../text/width.js';
import {formatPreview} from './dry-run.js';
import {startProgress} from './progress.js';
import {startReading} from './reading.js';
import {supervise} from './supervise.js';

/** The full-screen front end. */
export class Screen implements Asker, Runner {
	private readonly view: View;

	/** `keepsStdout` is for `--print`: then not even leaving commands write there. */
	constructor(
		private readonly terminal: Terminal,
		options: ViewOptions,
		private readonly keepsStdout: boolean,
	) {
		this.view = new View(terminal, options);
	}

	choose(page: Page): Promise<Pick> {
		return this.interact<Pick>(page, pick => ({kind: 'menu', pick}));
	}

	async ask(question: Question): Promise<Reply | Unsent> {
		if (question.kind !== 'preview' || !question.isLeaving) {
			return this.interact<Reply | Unsent>(question.page, reply => ({kind: 'question', question, reply}));
		}
		this.view.leave(false);
		this.terminal.write(formatPreview(question));
		return '';
	}

	notify(text: string): void {
		this.view.notice = {text, isAlert: false};
	}

	async run(command: Command, manner: Manner): Promise<number> {
		if (isLeaving(manner)) return this.runLeaving(command, manner);
		const status = await (manner === 'progress' ? this.runInBox(command) : this.runOnTerminal(command, manner));
		if (status !== 0) {
			const title = truncate(plainText(command.title), 28, '...');
			this.view.notice = {text: `${title} failed with status ${status}`, isAlert: true};
		}
		return status;
	}

	read(command: Command): Promise<Reading | typeof cancel> {
		const show = (): void => this.view.show(command.page, {kind: 'reading', command});
		const job = startReading(this.terminal.start, command);
		return supervise(this.terminal, job, {show, delay: 150, makeWay: use => this.makeWay(command, use)});
	}

	close(): void {
		this.view.close();
	}

	private interact<Result>(page: Page, activity: (finish: (result: Result) => void) => Activity): Promise<Result> {
		return this.terminal.wait(
			finish => {
				this.view.show(page, activity(finish));
				return this.view.press;
			},
			{takesEveryEscape: page.step !== undefined},
		);
	}

	/** Resolves once the components have stopped drawing for a command. */
	private suspend(page: Page): Promise<void> {
		return this.terminal.wait(start => {
			this.view.show(page, {kind: 'command', start});
			return undefined;
		});
	}

	/** Clears the screen for a job that has a question. */
	private async makeWay({page, title}: Command, use: (lines: number) => Promise<void>): Promise<void> {
		const {surface} = this.view;
		await this.suspend(page);
		surface.lend();
		this.terminal.write(`${plainText(title)}\n\n`);
		await use(10).finally(() => surface.reclaim());
	}

	private async runOnTerminal(command: Command, manner: Manner): Promise<number> {
		const {terminal} = this;
		const {surface} = this.view;
		await this.suspend(command.page);
		// Output that someone will want to read goes where it can be scrolled, and outlives the menu.
		const outputStays = manner === 'pause' || command.page.step !== undefined || command.page.menu.keepsScreen;
		if (outputStays) surface.lendMain();
		else surface.lend();
		const status = await terminal.handOver(command).finally(() => surface.reclaim());
		if (manner !== 'pause') return status;
		const verdict = status === 0 ? '' : `Failed with status ${status}. `;
		const anyKey = (): Promise<void> => terminal.wait(finish => key => key.name !== 'paste' && finish());
		await surface.prompt(`${verdict}Press any key to continue`, anyKey);
		return status;
	}

	private async runLeaving(command: Command, manner: Manner): Promise<number> {
		const {terminal, view} = this;
		const keepsMenu = manner === 'leave-keeping-screen';
		// The copy that stays should show the menu, not the box that led here.
		if (keepsMenu && view.hasFrame) view.show(command.page, {kind: 'command', start: () => {}});
		view.leave(keepsMenu);
		if (command.script === '') return 0;
		return terminal
			.handOver(command, {isLeaving: true, usesStdout: !this.keepsStdout})
			.finally(() => view.surface.reclaim());
	}

	private async runInBox(command: Command): Promise<number> {
		const {page, item, title} = command;
		const job = startProgress(this.terminal, command);
		const show = (): void => this.view.show(page, {kind: 'progress', command, log: job.log});
		const result = await supervise(this.terminal, job, {
			show,
			delay: 0,
			makeWay: use => this.makeWay(command, use),
			onStopping() {
				job.log.isStopping = true;
			},
		});
		const status = result === cancel ? exitStatus.interrupted : result;
		const output = job.log.tail().join('\n');
		if (status !== 0) {
			const text = `${title} ${result === cancel ? 'was stopped' : 'failed'} with status ${status}`;
			await this.ask({kind: 'failure', page, item, text, value: '', output, status});
		} else if (item?.kind === 'progress' && item.pause) {
			await this.ask({kind: 'view', page, item, text: `${title}: done`, value: '', output, confirm: false});
		}
		return status;
	}
}
