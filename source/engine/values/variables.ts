import {valueTypeOf} from '../../menufile/kinds.js';
import type {Condition, Item} from '../../menufile/menu.js';
import {defaultOf, defaultValue, spelled} from './defaults.js';
import type {Journal} from './journal.js';
import type {Reading, Readings} from './readings.js';
import {resolve} from './resolve.js';
import {areSame} from './same-value.js';
import {lastReading} from './scope.js';
import type {KeptSecrets, Sources, Values, Variable} from './sources.js';

type Parts = Omit<Sources, 'cursor' | 'readings' | 'keptSecrets'> & {
	readonly journal: Journal;
	readonly readings: Readings;
};

/** The `RM_` variables as they are now, by their names without that prefix. It only reads: `resolve` does the work. */
export class Variables {
	readonly inherited: NodeJS.ProcessEnv;
	keptSecrets?: KeptSecrets;
	/** The variables that the menu on the screen shows, and keeps up to date. */
	watched: ReadonlySet<string> = new Set();
	private memo?: {readonly key: readonly unknown[]; readonly values: Values};

	constructor(private readonly parts: Parts) {
		this.inherited = parts.inherited;
	}

	get now(): Values {
		const {journal, readings, outline, menu, inherited, home, assumed} = this.parts;
		const key = [journal.time, journal.cursor, readings.latest, outline.items];
		if (this.memo?.key.every((each, index) => each === key[index])) return this.memo.values;
		const [{cursor}, {keptSecrets}] = [journal, this];
		const sources = {menu, outline, inherited, home, assumed, journal, cursor, keptSecrets, readings: readings.latest};
		this.memo = {key, values: resolve(sources)};
		return this.memo.values;
	}

	variable(name: string): Variable {
		return this.now.variable(name);
	}

	/** The variables as they would be if these computed values had these texts. */
	assuming(assumed: ReadonlyMap<string, string>): Variables {
		return new Variables({...this.parts, assumed});
	}

	/** The variables as they would be with these readings. */
	over(readings: Readings): Variables {
		return new Variables({...this.parts, readings});
	}

	/** A variable's value; undefined if it is unset, or if no item that sets it exists now. */
	get(name: string): string | undefined {
		const {exists, value} = this.variable(name);
		return exists ? value : undefined;
	}

	/** A variable's value, whether or not its item exists now. */
	peek(name: string): string | undefined {
		return this.variable(name).value;
	}

	/** One of the caller's variables, by its whole name. */
	inheritedValue(name: string): string | undefined {
		return this.inherited[spelled(this.inherited, name)];
	}

	/** Whether a variable has no value to show: it was never read, or the menu reads it again for new answers. */
	isUnknown(name: string): boolean {
		const {exists, isUnread, isOutdated} = this.variable(name);
		return exists && this.parts.readings.latest !== undefined && (isUnread || (isOutdated && this.watched.has(name)));
	}

	/** Whether every item that sets this variable is ruled out by a `when`. */
	isAbsent(name: string): boolean {
		return !this.variable(name).exists;
	}

	/** Whether an item's `when` holds, and those of the blocks around it. */
	exists(item: Item): boolean {
		return this.now.existence(item).holds;
	}

	holds(condition: Condition): boolean {
		return this.now.truthOf(condition).holds;
	}

	/** Whether a checkbox is ticked, or a radio button marked. */
	isOn(item: Item): boolean {
		const value = this.peek(item.name);
		return valueTypeOf(item) === 'tick' ? value !== undefined : value === this.defaultOf(item);
	}

	defaultOf(item: Item): string {
		return defaultOf(this.now, item);
	}

	/** What an item's variable would hold without any answer or preset. */
	unanswered({name}: Item): string | undefined {
		const owners = this.parts.outline.owners.get(name) ?? [];
		const existing = owners.filter(owner => this.exists(owner));
		return defaultValue(this.now, name, existing.length > 0 ? existing : owners);
	}

	isAtDefault(item: Item): boolean {
		return areSame(item, this.peek(item.name), this.unanswered(item));
	}

	/** What an item's `valuefrom` or `defaultfrom` last printed, unless that no longer applies. */
	readingOf(item: Item): Reading | undefined {
		return lastReading(this.now.sources, item);
	}

	/** What an item's `defaultfrom` has printed. */
	derivedDefault(item: Item): string | undefined {
		return item.defaultFrom ? this.readingOf(item)?.text : undefined;
	}
}
