import type {Entry} from '../diagnostics.js';
import type {Draft} from '../draft.js';
import type {Key} from '../keywords.js';
import type {Item, Menu} from '../menu.js';
import type {Domain} from './domains.js';

/** What a rule finds: a message, or nothing. */
export type Finding = string | false | undefined;

/** A rule about a line, wherever it stands. It is tried on each line with one of its keys. */
export type LineRule = readonly [keys: readonly Key[], check: (entry: Entry, shell: string) => Finding];

/** An item and what is known of its surroundings. */
export type Subject = {
	readonly item: Item;
	readonly draft: Draft;
	readonly menu: Menu;
	readonly isLast: boolean;
	/** Whether it stands in a wizard. */
	readonly isStep: boolean;
	/** Whether it or its wizard has an `askwhen`. */
	readonly mayNotBeAsked: boolean;
	/** Whether the library may give it functions in place of commands. */
	readonly mayHaveHandlers?: boolean;
	readonly earlierHotkeys: ReadonlySet<string>;
	/** What each variable can hold. */
	readonly domains: ReadonlyMap<string, Domain>;
	/** The variables whose value a command reads. */
	readonly namesRead: ReadonlySet<string>;
	/** The first variable of each name in capitals. */
	readonly firstSpellings: ReadonlyMap<string, string>;
};

/** A rule about an item. It is tried if the item has that key, and its warning points there. */
export type ItemRule = readonly [key: Key, check: (subject: Subject) => Finding];

/** A rule about the whole menu. It is tried if the file has that global, and its warning points there. */
export type MenuRule = readonly [key: Key, check: (menu: Menu) => Finding];
