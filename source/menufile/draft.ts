import type {Entry} from './diagnostics.js';
import type {Key, Scope, TypeWord} from './keywords.js';
import type {Item} from './menu.js';

/** What has been read of the file, a block, an item or a choice. */
export type Draft = {
	readonly scope: Scope;
	readonly opener: Entry;
	readonly keys: Partial<Record<Key, Entry>>;
	/** The entries that a later one with the same key has replaced. */
	overridden?: Entry[];
	/** Every entry of the keys that can be repeated. */
	repeated?: Entry[];
	/** An item's choices, and the `br` lines between them. */
	parts?: Draft[];
	/** Whether one of its lines had an error. What it then lacks is no further mistake. */
	isDamaged?: boolean;
	types: ReadonlySet<TypeWord>;
	readonly items: Item[];
};

const noTypes: ReadonlySet<TypeWord> = new Set();

export const draftOf = (scope: Scope, opener: Entry): Draft => ({scope, opener, keys: {}, types: noTypes, items: []});
