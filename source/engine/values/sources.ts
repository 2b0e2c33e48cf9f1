import type {Choice, Condition, Item, Menu} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import type {Cursor, Journal} from './journal.js';
import type {Reading, Request} from './readings.js';

/** The generated secrets that outlive a failed run. `inputs` tells apart those that were made from other answers. */
export type KeptSecrets = {
	find(name: string, inputs: string): string | undefined;
	keep(wizard: string, name: string, inputs: string, secret: string): void;
	/** Forgets the secrets that a wizard has used with success. Those of other picks and answers stay. */
	drop(wizard: string, used: readonly string[]): void;
};

/** All that the values are derived from. */
export type Sources = {
	readonly menu: Menu;
	readonly outline: Outline;
	readonly inherited: NodeJS.ProcessEnv;
	readonly home: string;
	readonly journal: Readonly<Journal>;
	readonly cursor: Cursor;
	/** Undefined while presets are checked. No command can run then, so a test of a computed value passes. */
	readonly readings?: ReadonlyMap<Item, Reading>;
	readonly keptSecrets?: Pick<KeptSecrets, 'find'>;
	/** Texts that stand in for computed values, to tell what would hold with them. */
	readonly assumed?: ReadonlyMap<string, string>;
};

/** `needs` are the readings to run before the rest can be relied on. Until then, the rest is what was last known. */
export type Pending = {readonly needs: readonly Request[]};

export type Truth = Pending & {readonly holds: boolean};

export type Variable = Pending & {
	readonly value: string | undefined;
	readonly origin: 'answer' | 'preset' | 'remembered' | 'reading' | 'default';
	/** False if a `when` rules out every item that sets it. */
	readonly exists: boolean;
	/** Whether the command that gives its value has yet to print anything. */
	readonly isUnread: boolean;
	/** Whether that command has yet to run for the latest answers. */
	readonly isOutdated: boolean;
};

/** What holds at one moment. Each part is worked out when it is first asked for. */
export type Values = {
	readonly sources: Sources;
	/** The same, except that computed values do not wait for defaults. Defaults are read from this. */
	readonly early: () => Values;
	readonly variable: (name: string) => Variable;
	readonly existence: (item: Item) => Truth;
	readonly truthOf: (condition: Condition) => Truth;
	/** Whether a choice is neither hidden nor disabled. */
	readonly openness: (choice: Choice) => Truth;
	/** An item's `valuefrom` or `defaultfrom` reading. */
	readonly reading: (item: Item) => Pending & {readonly reading?: Reading};
	/** What a command gets. `reader` is the item that it is to give a value to. */
	readonly environment: (reader?: Item) => NodeJS.ProcessEnv;
};
