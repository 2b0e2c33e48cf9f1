import {useMemo} from 'react';
import type {Page} from '../../engine/page.js';
import {layOutBox} from '../look/classic/box-layout.js';
import type {BoxContents, BoxLayout} from '../look/layout.js';
import {layOutQuestion} from '../look/modern/question-layout.js';
import {useCanvas} from './use-color-scheme.js';

/** The function that fits a box on this page, in the present look. It changes only when its results would. */
export function useBoxLayout(page: Page): (contents: BoxContents) => BoxLayout {
	const canvas = useCanvas();
	return useMemo(
		() => contents =>
			canvas.scheme.look === 'classic' ? layOutBox(contents, canvas.size) : layOutQuestion(contents, page, canvas),
		[page, canvas],
	);
}
