import type {Entry} from '../diagnostics.js';
import type {Draft} from '../draft.js';
import type {Key} from '../keywords.js';
import type {Block, Condition, Item, Menu} from '../menu.js';
import type {Domain} from './domains.js';

/** What a rule finds: a message, or nothing. */
export type Finding = string | false | undefined;

/** What a rule about a line knows of the whole file. */
export type Surroundings = {
	readonly menu: Menu;
	/** The names of the variables, in file order, by their spelling in capitals. */
	readonly spellings: ReadonlyMap<string, readonly string[]>;
};

/** A rule about a line, wherever it stands. It is tried on each line with one of its keys. */
export type LineRule = readonly [keys: readonly string[], check: (entry: Entry, around: Surroundings) => Finding];

/** An item and what is known of its surroundings. */
export type Subject = Surroundings & {
	readonly item: Item;
	readonly draft: Draft;
	readonly isLast: boolean;
	/** Whether it stands in a wizard. */
	readonly isStep: boolean;
	/** The blocks around it, the outermost first. */
	readonly blocks: () => readonly Block[];
	/** Whether it stands on a page of fields, which is a submenu in a wizard. */
	readonly isOnPage?: boolean;
	/** Its own `askwhen` and its wizard's. */
	readonly askWhens: readonly Condition[];
	/** Whether the library may give it functions in place of commands. */
	readonly mayHaveHandlers?: boolean;
	readonly earlierHotkeys: ReadonlySet<string>;
	/** What each variable can hold. */
	readonly domains: ReadonlyMap<string, Domain>;
	/** The variables whose value a command reads. `*` is among them if a command lists the environment. */
	readonly namesRead: ReadonlySet<string>;
};

/** A rule about an item. It is tried if the item has that key, and its warning points there. `begin` is its first line. */
export type ItemRule = readonly [key: Key | 'begin', check: (subject: Subject) => Finding];

/** A rule about the whole menu. It is tried if the file has that global, and its warning points there. */
export type MenuRule = readonly [key: Key, check: (menu: Menu) => Finding];
