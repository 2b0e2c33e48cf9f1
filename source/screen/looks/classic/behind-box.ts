import {createContext} from 'react';
import {brWords} from '../../../engine/explanation.js';
import type {Page} from '../../../engine/page.js';
import type {Size} from '../../../text/width.js';
import {layOutPage} from './page-layout.js';

/** Whether an automatic box is open. The user has not seen the menu yet, so its list moves up from behind the box. */
export const IsBehindBoxContext = createContext(false);

/** The rows from the top of the screen to the last `br` text, which an automatic box should leave in view. */
export function rowsToKeep(page: Page, size: Size): number {
	const {hasCaption, aboveText, text, aboveList, hasScrollMarks, listHeight} = layOutPage(page, size, true);
	const rows = brWords(page).slice(0, listHeight).findLastIndex(Boolean) + 1;
	return rows && Number(hasCaption) + aboveText + text.length + aboveList + Number(hasScrollMarks) + rows;
}
