import {setTimeout as sleep} from 'node:timers/promises';
import {demoReplacesAction, isBlock, isTask, readingScriptsOf, rulesOf} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import type {Call, CapturedOutput, Command, FrontEnd} from '../front-end.js';

/** Whether a command is started for its effect, or for what it prints. */
export type Purpose = 'work' | 'reading';

// Each percentage, and the milliseconds that it stays. Real work does not advance evenly.
const gaugeStages = [
	[4, 120],
	[17, 90],
	[31, 90],
	[38, 220],
	[62, 90],
	[79, 160],
	[93, 130],
	[100, 100],
] as const;

const moveGauge: Call = async ({stdout, signal}) => {
	for (const [percent, stay] of gaugeStages) {
		if (signal.aborted) break;
		stdout(`\r${percent}%`);
		await sleep(stay);
	}
	return 0;
};

/** Replaces the script too, so that a runner which overlooks `call` still runs nothing real. */
const pretended = (command: Command, call: Call = async () => 0): Command => ({...command, script: 'exit 0', call});

/** The reading command that an item's `demo` replaces, if it does. */
const replacedReading = (item: Item): string | undefined =>
	item.demo === undefined || demoReplacesAction(item) ? undefined : readingScriptsOf(item)[0];

/** Whether an item's `demo` ran for this key. A `defaultfrom` stays real if `demo` replaces another command. */
export function isStandInFor(item: Item, key: string): boolean {
	const replaced = replacedReading(item);
	return replaced !== undefined && (key !== 'defaultfrom' || replaced === item.defaultFrom);
}

/** Whether a reading command failed for lack of its program, and so gave no verdict. */
export const couldNotRun = ({status}: CapturedOutput): boolean =>
	status === exitStatus.notFound || status === exitStatus.cannotRun;

/**
 * Decides what runs in a demo. `Launcher` builds every command through this, and only two kinds come out able to start
 * a process: an item's `demo`, and an item's own reading command. Any other, of whatever key, is only pretended.
 */
export class Demo {
	private readonly tries = new Map<Item, number>();

	constructor(private readonly frontEnd: FrontEnd) {}

	replace(command: Command, purpose: Purpose): Command {
		if (command.script === '') return command;
		return purpose === 'reading' ? this.forReading(command) : this.forWork(command);
	}

	private forReading(command: Command): Command {
		const {item, script} = command;
		if (!item) return pretended(command);
		if (script === replacedReading(item)) return {...command, script: item.demo ?? '', call: undefined};
		const isCheck = item.demo === undefined && script === rulesOf(item)?.validate;
		return isCheck || readingScriptsOf(item).includes(script) ? command : pretended(command);
	}

	private forWork(command: Command): Command {
		const {item, script, page} = command;
		if (!item || script === item.onChange) return pretended(command);
		if (item.demo !== undefined && demoReplacesAction(item)) {
			// A stand-in can then fail once and pass on Retry, without a file to count in.
			const count = (this.tries.get(item) ?? 0) + 1;
			this.tries.set(item, count);
			const environment = {...command.environment, INKMENU_TRY: String(count)};
			return {...command, script: item.demo, call: undefined, environment};
		}
		if (isBlock(item)) return this.withGauge({...command, title: page.display.say('demo-rollback')});
		return isTask(item) ? this.withGauge(command) : pretended(command);
	}

	/** A front end that cannot redraw gets one line instead, at once. */
	private withGauge(command: Command): Command {
		if (this.frontEnd.asker.refresh) return pretended(command, moveGauge);
		const {page, title} = command;
		return pretended(command, async ({stdout}) => {
			stdout(`${page.display.say('done', {title})}\n`);
			return 0;
		});
	}
}
