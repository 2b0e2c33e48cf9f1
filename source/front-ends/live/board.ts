import {isSameTask, type LiveCommand} from '../../engine/front-end.js';
import type {Item} from '../../menufile/menu.js';
import {isRunning} from '../../screen/live/live-task.js';
import type {StartLive} from '../../system/commands.js';
import {listenTo} from '../../system/signals.js';
import type {Size} from '../../text/width.js';
import {type Host, Task} from './task.js';

/** How many ended tasks stay in view from other menus. */
const lately = 5;
// Milliseconds. No signal tells of a resize while a command has the terminal.
const sizeInterval = 500;

type Listeners = Pick<Host, 'onOutput' | 'onState' | 'onFault'>;

/** The live tasks of one run. It keeps their terminals as large as the user's. */
export class Board {
	/** In the order of their first start. It is a new array whenever one starts or ends. */
	tasks: readonly Task[] = [];
	private readonly host: Host & {size: Size};
	private readonly timer: NodeJS.Timeout;
	private readonly stopListening: () => void;

	constructor(
		start: StartLive,
		private readonly sizeNow: () => Size,
		listeners: Listeners,
	) {
		const onState = (): void => {
			this.tasks = [...this.tasks];
			listeners.onState();
		};
		this.host = {...listeners, start, size: sizeNow(), onState};
		this.timer = setInterval(this.followSize, sizeInterval).unref();
		this.stopListening = listenTo({SIGWINCH: this.followSize});
	}

	get running(): Task[] {
		return this.tasks.filter(isRunning);
	}

	/** Starts each command. One whose task is running restarts that. */
	start(commands: readonly LiveCommand[]): Task[] {
		this.followSize();
		// Only now, so that no row goes from under the cursor by itself.
		for (const task of this.tasks.filter(each => !isRunning(each)).slice(0, -lately)) task.isOld = true;
		const started = commands.map(command => {
			const known = this.tasks.find(task => isSameTask(task.command, command));
			known?.restart(command);
			return known ?? new Task(command, this.host);
		});
		this.tasks = [...new Set([...this.tasks, ...started])];
		this.host.onState();
		return started;
	}

	/** Drops the ended runs that a newer one makes stale. */
	forget(isStale: (item: Item) => boolean): void {
		this.tasks = this.tasks.filter(task => isRunning(task) || !isStale(task.command.item));
		this.host.onState();
	}

	readonly followSize = (): void => {
		const [old, size] = [this.host.size, this.sizeNow()];
		if (size.columns === old.columns && size.rows === old.rows) return;
		this.host.size = size;
		for (const task of this.running) task.resize(size);
	};

	close(): void {
		clearInterval(this.timer);
		this.stopListening();
	}
}
