import type {Item} from '../../menufile/menu.js';
import {uncolored} from '../../text/sanitize.js';

/** The result of a reading command: one that is run for its output, such as a `valuefrom` or `validate`. */
export type CapturedOutput = {readonly status: number; readonly output: string; readonly errors: string};

/** The status of a function that stood in for a command, and threw. */
export const threw = -1;

/** All that could change what a `valuefrom` or `defaultfrom` prints. A reading with other inputs is stale. */
export type Inputs = {
	readonly scope: number;
	/** The last command that it has to follow. */
	readonly command: number;
	/** What it is known to depend on. */
	readonly certain: string;
	/** What it may depend on, since its command may call a script that reads any variable. */
	readonly possible: readonly (string | undefined)[];
};

/** A reading that is needed, and can start now. */
export type Request = {
	readonly item: Item;
	readonly inputs: Inputs;
	readonly time: number;
	readonly environment: () => NodeJS.ProcessEnv;
};

export type Reading = CapturedOutput & {
	readonly inputs: Inputs;
	readonly time: number;
	/** The output as a value; undefined if the command failed. */
	readonly text?: string;
	/** When this text was first printed. */
	readonly since: number;
	/** How many readings of this item came before it with nothing happening between. */
	readonly round: number;
	/** Another text that has been printed once, and must be printed again to replace this one. */
	readonly rival?: string;
};

/** A command's output as a value: without its colours and its last line ends. */
const valueIn = (output: string): string =>
	uncolored(output)
		.replaceAll('\r\n', '\n')
		.replace(/(?<!\n)\n+$/, '');

export const areAlike = (one: Inputs, other: Inputs): boolean =>
	one.scope === other.scope && one.command === other.command && one.certain === other.certain;

/** The cache of what each `valuefrom` and `defaultfrom` last printed. */
export class Readings {
	/** Undefined until commands can run. It is replaced at each change, so that its identity tells of a change. */
	latest?: ReadonlyMap<Item, Reading>;

	open(): void {
		this.latest ??= new Map();
	}

	copy(): Readings {
		return Object.assign(new Readings(), {latest: this.latest});
	}

	/** Enters what a refresh has read for the same inputs. */
	renew(item: Item, result: CapturedOutput, time: number): void {
		const last = this.latest?.get(item);
		const text = result.status === 0 ? valueIn(result.output) : undefined;
		const since = last?.text === text ? last?.since : time;
		if (last) this.latest = new Map(this.latest).set(item, {...last, ...result, text, since: since ?? time});
	}

	add({item, inputs, time}: Request, result: CapturedOutput): void {
		const last = this.latest?.get(item);
		const text = result.status === 0 ? valueIn(result.output) : undefined;
		const since = last && last.text === text && last.inputs.scope === inputs.scope ? last.since : time;
		let reading: Reading = {...result, inputs, time, text, since, round: last?.time === time ? last.round + 1 : 0};
		// A random default or `once` value stays. It is told by printing two new texts for the same possible inputs.
		const shouldStay = item.kind !== 'computed' || item.once !== undefined;
		const isRival = last?.text !== undefined && text !== undefined && text !== last.text && text !== last.rival;
		if (shouldStay && isRival && areAlike(last.inputs, inputs))
			reading = last.rival === undefined ? {...last, rival: text} : {...last, inputs, rival: undefined};
		this.latest = new Map(this.latest).set(item, reading);
	}
}
