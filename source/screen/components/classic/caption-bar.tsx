import type {ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import {fit, spaces, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import {Lines} from '../parts/lines.js';

/** The caption, and after it the way to the open submenu. When room is short, the outer ones go. */
export function CaptionBar({page}: {readonly page: Page}): ReactElement {
	const {size, glyphs, say} = useStage();
	const scheme = useColorScheme();
	const crumbs = page.breadcrumb;
	const join = (first: number): string =>
		[...(first > 0 ? [glyphs.cut] : []), ...crumbs.slice(first)].join(` ${glyphs.more} `);
	let first = 0;
	while (first < crumbs.length - 1 && widthOf(join(first)) > size.columns - 2) first++;
	const caption = join(first) + (page.settings.isDryRun ? ` ${glyphs.dot} ${say('dry-run')}` : '');
	const line = fit(spaces((size.columns - widthOf(caption)) >> 1) + caption, size.columns, glyphs.cut);
	return <Lines top={0} width={size.columns} lines={[line]} style={scheme.bar} />;
}
