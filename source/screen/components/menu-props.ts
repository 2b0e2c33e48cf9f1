import type {Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import type {Area} from '../look/layout.js';

/** Where a list is on the screen, and the first of its rows that shows. */
export type Viewport = Area & {readonly first: number};

/** What each look gets to draw a menu. It reports its `viewport`, for paging and clicks. */
export type MenuProps = {
	readonly page: Page;
	readonly numbers: readonly number[];
	readonly cursor: number;
	readonly marked: readonly Item[];
	readonly isActive: boolean;
	readonly viewport: {current: Viewport};
};
