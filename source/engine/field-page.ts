// A submenu in a wizard is one step: a page of fields. These are its types for a front end.
import type {Block, Item} from '../menufile/menu.js';
import type {Page} from './page.js';

/** The text of a row that is edited in place. It is raw. While it `isSelected`, typing replaces it. */
export type RowText = {readonly value: string; readonly isSecret: boolean; readonly isSelected: boolean};

/** A row of a page of fields. The last one is Continue, and its item is the page itself. */
export type FieldRow = {
	readonly item: Item;
	/** `repeat` is the second typing of a password. A `switch` is flipped in place, and a `box` opens its own question. */
	readonly role: 'label' | 'text' | 'repeat' | 'switch' | 'box' | 'action' | 'continue';
	readonly text?: RowText;
	/** Whether Left and Right go through its values. */
	readonly cycles?: boolean;
	/** Why its value is wrong. It is safe to draw. */
	readonly refusal?: string;
};

export type FieldPage = {
	readonly page: Page;
	readonly block: Block;
	readonly rows: readonly FieldRow[];
	readonly cursor: number;
};

/**
 * What the user did. `typed` is the text of the row that the cursor was on. The cursor then goes to `row`, if that is
 * given, and the action applies there: `move` and `cycle` go by `distance`.
 */
export type PageReply = {
	readonly action: 'move' | 'enter' | 'open' | 'cycle' | 'back';
	readonly distance?: number;
	readonly row?: number;
	readonly typed?: string;
};
