import type {CommandResult, LiveCommand} from '../../engine/front-end.js';
import type {Item} from '../../menufile/menu.js';
import type {LiveTask} from '../../screen/live/live-task.js';
import type {StartLive} from '../../system/commands.js';
import {exitStatus} from '../../text/failure.js';
import {literal} from '../../text/markup.js';
import {Emulator} from '../../text/output/emulator.js';
import {OwnUrl} from '../../text/output/own-url.js';
import {plainLine} from '../../text/sanitize.js';
import type {Size} from '../../text/width.js';
import {type Launched, launch} from './launch.js';

// Seconds. A task that ends this soon after a typed Ctrl-C was stopped, whatever its status.
const afterCtrlC = 15;

/** What all tasks of a run share. */
export type Host = {
	readonly start: StartLive;
	readonly size: Size;
	readonly onOutput: () => void;
	readonly onState: () => void;
	readonly onFault: (error: unknown) => void;
};

/** The row has no number, hotkey or value, so that it changes nothing for the rows of the menu that it visits. */
const rowFor = ({item, title}: LiveCommand): Item => ({
	kind: 'command',
	name: item.name,
	label: literal(title),
	prompt: '',
	default: '',
	bullet: '',
	command: 'command' in item ? item.command : '',
});

/** One item's runs beside the menu, and the output of the latest. */
export class Task implements LiveTask {
	readonly row: Item;
	state: LiveTask['state'] = 'running';
	result?: CommandResult;
	output!: Emulator;
	isOld = false;
	/** Resolves once it has ended, and no restart is due. It never rejects. */
	ended: Promise<void>;
	private launched?: Launched;
	private ownUrl = new OwnUrl();
	private next?: LiveCommand;
	/** When Ctrl-C was typed, if it was the last key. */
	private interruptedAt?: number;

	constructor(
		public command: LiveCommand,
		private readonly host: Host,
	) {
		this.row = rowFor(command);
		this.ended = this.run(command);
	}

	get takesKeys(): boolean {
		return this.launched?.hasTerminal ?? false;
	}

	get news(): string {
		return this.ownUrl.url ?? plainLine(this.output.latest(1).join('').slice(0, 2000)).trim();
	}

	type(text: string): void {
		this.interruptedAt = text.endsWith('\x03') ? process.uptime() : undefined;
		this.launched?.type(text);
	}

	resize(size: Size): void {
		this.output.resize(size);
		this.launched?.resize(size);
	}

	/** A second call kills it. */
	stop(): void {
		if (this.state === 'ended') return;
		if (this.state !== 'restarting') this.launched?.stop();
		this.next = undefined;
		this.setState('stopping');
	}

	/** Starts a new run, once all processes of the present one have ended. */
	restart(command = this.command): void {
		if (this.state === 'ended') this.ended = this.run(command);
		else {
			if (this.state === 'running') this.launched?.stop();
			this.next = command;
			this.setState('restarting');
		}
	}

	private async run(first: LiveCommand): Promise<void> {
		let result: CommandResult = {status: exitStatus.failed};
		try {
			for (let command: LiveCommand | undefined = first; command; command = this.next)
				result = await this.runOnce(command);
		} catch (error) {
			this.host.onFault(error);
		}
		this.result = result;
		this.setState('ended');
	}

	private async runOnce(command: LiveCommand): Promise<CommandResult> {
		const {start, size, onOutput} = this.host;
		const output = new Emulator(size, {onChange: onOutput, onReply: text => launched.type(text)});
		const ownUrl = new OwnUrl();
		const launched = launch(start, command, size, chunk => {
			ownUrl.add(chunk);
			output.write(chunk);
		});
		if (!launched.hasTerminal) output.expectBareLineFeeds();
		Object.assign(this, {
			command,
			output,
			ownUrl,
			launched,
			next: undefined,
			result: undefined,
			isOld: false,
			interruptedAt: undefined,
		});
		this.setState('running');
		const result = await launched.result;
		await output.settle();
		const wasInterrupted = this.interruptedAt !== undefined && process.uptime() - this.interruptedAt < afterCtrlC;
		return wasInterrupted ? {...result, status: exitStatus.interrupted, wasStopped: true} : result;
	}

	private setState(state: LiveTask['state']): void {
		this.state = state;
		this.host.onState();
	}
}
