import type {FieldPage, PageReply} from '../engine/field-page.js';
import {
	type Asker,
	type Background,
	type Command,
	type CommandResult,
	cancel,
	type LiveCommand,
	type MenuSelection,
	type PendingReading,
	type Question,
	type Reply,
	type RunMode,
	type Runner,
	type Unsent,
} from '../engine/front-end.js';
import type {Note, Page} from '../engine/page.js';
import {showsScripts} from '../engine/pretence.js';
import type {Item} from '../menufile/menu.js';
import type {Activity, Respond} from '../screen/context.js';
import type {LiveRequest} from '../screen/live/live-task.js';
import {FullView} from '../screen/output/full-view.js';
import {InlineView} from '../screen/output/inline-view.js';
import {Renderer} from '../screen/output/renderer.js';
import {promptAfter} from '../screen/output/surface.js';
import type {View, ViewOptions} from '../screen/output/view.js';
import {listenTo} from '../system/signals.js';
import type {Terminal} from '../system/terminal.js';
import {exitStatus} from '../text/failure.js';
import type {Key} from '../text/keys.js';
import type {LiveText} from '../text/output/live-text.js';
import {plainLine, plainText} from '../text/sanitize.js';
import {truncate} from '../text/width.js';
import {runCall} from './calls.js';
import {formatPreview, previewOf} from './dry-run.js';
import {beginView, type Follower, type Following} from './follow/follow-view.js';
import {isView} from './follow/start-view.js';
import type {SideBySide} from './live/side-by-side.js';
import {resultWith, startProgress} from './progress.js';
import {type Staging, stagingOf} from './staging.js';
import {beginReading, type SuperviseOptions, supervise} from './supervise.js';
import {takeRestOfAnswer} from './typed-ahead.js';

/** A command's title, and its turn if it is one of several tasks. */
function headingOf({page, title}: Command): string {
	const {turn} = page.tasks;
	return page.menu.isTasks && !page.step && turn.count > 1 ? `${title} (${page.display.say('matches', turn)})` : title;
}

/** The front end that draws: on the full screen, or inline. */
export class Screen implements Asker, Runner {
	readonly background: Background;
	private readonly renderer: Renderer;
	private readonly view: View;
	/** The `progress` commands that a dry run has skipped. They are listed after the full screen has gone. */
	private readonly leftOut: string[] = [];
	/** The last command's output: on the user's screen, which the menu covers, or as a box has gathered it. */
	private lastOutput?: 'covered' | {readonly text: string; readonly output: string};
	/** The last key that the present menu or question got. */
	private lastKey?: Key;
	/** The view that the user has just read and left while it streamed. Its question is not shown again. */
	private streamed?: Item;
	/** Loaded when the first task starts side by side. */
	private live?: SideBySide;

	/** `keepsStdout` reserves stdout for `--print`, so that even a leaving command does not write there. */
	constructor(
		private readonly terminal: Terminal,
		private readonly options: ViewOptions,
		private readonly keepsStdout: boolean,
	) {
		this.renderer = new Renderer(terminal, options);
		this.view = new (options.inline ? InlineView : FullView)(terminal, this.renderer, options);
		const running = (): readonly LiveCommand[] => this.live?.running ?? [];
		this.background = {
			get running() {
				return running();
			},
			start: async commands => (await this.loadLive()).start(commands),
		};
	}

	async choose(page: Page): Promise<MenuSelection> {
		if (page.opening?.skipped) this.tellSkipped(page, page.opening.skipped);
		const hasOutput = this.view.look.keepsOutput && this.lastOutput !== undefined && !this.terminal.isLocked;
		const choice = await this.interact<MenuSelection | LiveRequest | 'output'>(page, choose => ({
			kind: 'menu',
			choose,
			showOutput: hasOutput ? () => choose('output') : undefined,
		}));
		if (choice === 'output') await this.showLastOutput(page);
		else if (typeof choice === 'object' && 'wants' in choice) await this.live?.answer(page, choice);
		else return choice;
		return this.choose(page.renewed());
	}

	async ask(question: Question): Promise<Reply | Unsent> {
		if (question.kind === 'preview' && question.isLeaving) {
			this.view.leave(false);
			this.terminal.write([...this.leftOut.splice(0), formatPreview(question)].join(''));
			return '';
		}
		if (question.kind === 'view' && this.streamed && question.item === this.streamed) return '';
		// In a menu, the bottom bar is enough for a command that had the terminal.
		if (question.kind === 'failure' && question.output === undefined && question.ways.length === 0) return '';
		const isBelowOutput = question.kind === 'failure' && question.output === undefined;
		const activity = (reply: Respond): Activity => ({kind: 'question', question, reply});
		const interact = () => this.interact<Reply | Unsent>(question.page, activity, {isBelowOutput});
		const reply = await (question.kind === 'text' && question.multiline
			? this.terminal.withCtrlJ(interact)
			: interact());
		if (typeof reply === 'string' && this.lastKey) await takeRestOfAnswer(this.terminal, question, reply, this.lastKey);
		if (typeof reply === 'string') this.view.noteAnswer(question, reply);
		return typeof reply === 'object' && reply.wantsEditor ? this.askAfterEditor(question, reply.unsent) : reply;
	}

	/** Opens the pager on a text that may still grow, such as a task's output. Resolves when the user closes it. */
	async showLive(page: Page, title: string, live: LiveText): Promise<void> {
		const question = {kind: 'view', page, text: title, value: '', output: '', confirm: false} as const;
		await this.interact(page, reply => ({kind: 'question', question, reply, live}));
	}

	fill(fields: FieldPage): Promise<PageReply> {
		return this.interact(fields.page, reply => ({kind: 'fields', fields, reply}));
	}

	notify(text: string): void {
		this.renderer.notice = {text, isAlert: false};
	}

	note(note: Note, page: Page): void {
		this.view.note(note, page);
	}

	refresh(): void {
		this.renderer.refresh();
	}

	async run(command: Command, mode: RunMode): Promise<CommandResult> {
		const staging = stagingOf(command, mode);
		if (staging.where === 'after-menu') return {status: await this.runLeaving(command, staging)};
		if (!staging.isQuiet) this.live?.forget(command.item);
		const isInBox = staging.where === 'captured' || command.call !== undefined;
		const ran = isInBox ? await this.runInBox(command, staging) : await this.runOnTerminal(command, staging);
		const title = truncate(plainText(command.title), 28, '...');
		const text = command.page.display.say('failed', {title, status: Math.abs(ran.status)});
		if (ran.wasStopped && (staging.isTask || (this.view.look.keepsOutput && !command.page.step))) return ran;
		if (ran.status !== 0) this.renderer.notice = {text, isAlert: true};
		else if (this.renderer.notice?.isAlert && command.page.step && !staging.isCleanup) this.renderer.notice = undefined;
		return ran;
	}

	/** A wizard shows its step's failure itself. Any other run leaves a summary on the user's screen. */
	async runTogether(
		commands: readonly LiveCommand[],
		{leavesSummary = !commands[0]?.page.step} = {},
	): Promise<CommandResult[]> {
		const leave = (text: string): void => {
			this.view.leave(false);
			this.terminal.write(text);
		};
		return (await this.loadLive()).runTogether(commands, leavesSummary ? leave : undefined);
	}

	/** Stops the tasks that run beside the menu, and waits until they have ended. */
	async stopTasks(): Promise<void> {
		await this.live?.stopAll();
	}

	begin(command: Command): PendingReading {
		const show = (): void => this.view.show(command.page, {kind: 'reading', command});
		const options: SuperviseOptions = {show, delay: 150, makeWay: use => this.makeWay(command, use)};
		if (!isView(command)) return beginReading(this.terminal, command, options);
		this.streamed = undefined;
		return beginView(this.terminal, command, options, following => this.followInPager(following));
	}

	/** A finished wizard's `outro` as the look frames it, if it does. It works after `close`. */
	frameOutro(text: string): string | undefined {
		return this.view.look.runLines?.outro(text, this.renderer.screen).join('\n');
	}

	close(): void {
		this.live?.close();
		this.view.leave(false);
		this.renderer.unmount();
		this.terminal.write(this.leftOut.join(''));
	}

	/** Names the tasks that a series skipped, after the failure that stopped it. */
	private tellSkipped(page: Page, skipped: readonly Item[]): void {
		const {notice} = this.renderer;
		const names = plainLine(skipped.map(item => page.taskTitle(item, page.block)).join(', '));
		const text = [notice?.text, `${page.display.say('skipped')}: ${names}`].filter(Boolean).join('; ');
		this.renderer.notice = {text, isAlert: notice?.isAlert ?? false};
	}

	private async loadLive(): Promise<SideBySide> {
		const {terminal, renderer, view, options} = this;
		this.live ??= await (await import('./live/side-by-side.js')).SideBySide.load({
			...{terminal, renderer, view, options},
			suspend: page => this.suspend(page),
			showLive: (page, title, text) => this.showLive(page, title, text),
			confirm: async question => (await this.ask(question)) === 'yes',
		});
		return this.live;
	}

	private interact<Result>(
		page: Page,
		activity: (finish: (result: Result) => void) => Activity,
		how = {},
	): Promise<Result> {
		return this.terminal.wait(
			finish => {
				this.view.show(page, activity(finish), how);
				this.lastKey = undefined;
				return key => {
					this.lastKey = key;
					this.renderer.press(key);
				};
			},
			{takesEveryEscape: page.step !== undefined},
		);
	}

	private followInPager({question, job, leave}: Following): Follower {
		return {
			show: () => this.view.show(question.page, {kind: 'question', question, reply: leave, live: job.log}),
			press: key => this.renderer.press(key),
			end: mayStayOpen => mayStayOpen,
			close: isDone => {
				if (isDone && !question.confirm) this.streamed = question.item;
			},
		};
	}

	private async askAfterEditor(question: Question, text: string): Promise<Reply | Unsent> {
		const {editOutside} = await import('./editor.js');
		const {value, refusal} = await editOutside(
			question,
			text,
			async command => (await this.runOnTerminal(command, stagingOf(command, 'quiet'))).status,
		);
		const reply = await this.ask({...question, value, refusal, isSelected: false, seconds: undefined});
		return reply === cancel ? {unsent: value} : reply;
	}

	/** Resolves once the components have stopped drawing for a command. */
	private suspend(page: Page): Promise<void> {
		return this.terminal.wait(start => {
			this.view.show(page, {kind: 'command', start});
			return undefined;
		});
	}

	/** Clears the screen for a job that has a question. */
	private async makeWay({page, title, call}: Command, use: (lines: number) => Promise<void>): Promise<void> {
		await this.suspend(page);
		const {surface} = this.view;
		// A function's child gets the user's own screen, as a wizard's command does.
		if (call) surface.lendMain();
		else {
			surface.lend();
			this.terminal.write(`${plainText(title)}\n\n`);
		}
		await use(10).finally(() => surface.reclaim());
	}

	private async runOnTerminal(command: Command, staging: Staging): Promise<CommandResult> {
		const {pause, isQuiet, isCleanup, isTask, discardsKeys} = staging;
		const {terminal, view} = this;
		const {page} = command;
		await this.suspend(page);
		const {surface} = view;
		const isFramed = this.view.look.keepsOutput && command.item !== undefined && !isQuiet && !isCleanup;
		// An inline wizard folds a step into a line of its own.
		const isFolded = page.step !== undefined && view.keepsTranscript;
		// Output that someone will want to read goes where it can be scrolled, and outlives the menu.
		const mayPause = pause !== 'never';
		const isPrivate = terminal.isLocked && !view.keepsTranscript;
		const isKept = ((isFramed && !isPrivate) || mayPause || page.step || page.menu.keepsScreen) && !isQuiet;
		if (isKept) view.openRun(isFramed && !isFolded ? headingOf(command) : undefined);
		else surface.lend();
		if (isKept) this.lastOutput = view.hidesOutput ? 'covered' : undefined;
		const start = process.uptime();
		// A server may answer Ctrl-C with any status.
		let heardCtrlC = false;
		const stopListening = listenTo({
			SIGINT: () => {
				heardCtrlC = true;
			},
		});
		const status = await terminal.handOver(command).finally(() => {
			stopListening();
			surface.reclaim();
		});
		const seconds = process.uptime() - start;
		if (discardsKeys) await terminal.discardKeys();
		if (isTask && (heardCtrlC || status === exitStatus.interrupted)) {
			const stopped = {status: exitStatus.interrupted, seconds, wasStopped: true};
			// The pause swallows a second Ctrl-C, which was meant for the task.
			await view.closeRun(stopped, () => this.anyKey({takesCtrlC: true}));
			return stopped;
		}
		const wasStopped = isFramed && !page.step && (status === exitStatus.interrupted || (heardCtrlC && status !== 0));
		const ran = {status, seconds, wasStopped};
		// A failed step needs no pause, since it asks what to do next.
		if (page.step && status !== 0) return ran;
		const pauses = status === 0 ? pause === 'always' : mayPause;
		if (pauses) await view.closeRun(ran, () => this.anyKey({takesCtrlC: wasStopped}));
		else if (isFramed && !isFolded) await view.closeRun(ran);
		return ran;
	}

	private anyKey({takesCtrlC = false} = {}): Promise<void> {
		return this.terminal.wait(finish => key => key.name !== 'paste' && finish(), {takesCtrlC});
	}

	private async showLastOutput(page: Page): Promise<void> {
		const {lastOutput} = this;
		if (lastOutput === 'covered') {
			await this.suspend(page);
			this.view.surface.leave();
			const prompt = this.view.look.runLines?.prompt(this.renderer.screen) ?? '';
			await promptAfter(this.terminal, '', prompt, () => this.anyKey());
		} else await this.ask({kind: 'view', page, text: '', value: '', output: '', confirm: false, ...lastOutput});
	}

	private async runLeaving(command: Command, {keepsMenu}: Staging): Promise<number> {
		const {terminal, view} = this;
		await this.stopTasks();
		// The copy that stays should show the menu, not the box that led here.
		if (keepsMenu && this.renderer.hasFrame) view.show(command.page, {kind: 'command', start: () => {}});
		view.leave(keepsMenu);
		if (command.script === '') return 0;
		if (command.call) return runCall(command.call, this.keepsStdout ? 2 : 1, terminal);
		return terminal
			.handOver(command, {isLeaving: true, usesStdout: !this.keepsStdout})
			.finally(() => view.surface.reclaim());
	}

	private async runInBox(command: Command, staging: Staging): Promise<CommandResult> {
		const {page, item, title} = command;
		if (showsScripts(page.settings) && !this.view.keepsTranscript)
			this.leftOut.push(formatPreview(previewOf(command, staging)));
		const job = startProgress(this.terminal, command);
		const show = (): void => this.view.show(page, {kind: 'progress', command, log: job.log});
		const result = await supervise(this.terminal, job, {
			show,
			delay: staging.isQuiet ? 300 : 0,
			dropsLateKeys: page.step !== undefined,
			makeWay: use => this.makeWay(command, use),
			onStopping() {
				job.log.isStopping = true;
			},
		});
		if (staging.discardsKeys) await this.terminal.discardKeys();
		// A function's child processes may have written straight to the terminal.
		if (command.call) this.view.surface.forget();
		const ran = resultWith(result, job.log);
		if (!staging.isQuiet || ran.status !== 0) this.lastOutput = {text: title, output: ran.output ?? ''};
		if (ran.status === 0 && item?.kind === 'progress' && item.pause) {
			const text = page.display.say('done', {title});
			await this.ask({kind: 'view', page, item, text, value: '', output: ran.output ?? '', confirm: false});
		}
		return ran;
	}
}
