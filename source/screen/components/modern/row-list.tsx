import {memo, type ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import type {Item} from '../../../menufile/menu.js';
import {useCanvas} from '../../hooks/use-color-scheme.js';
import {detailLines, type MenuLayout} from '../../look/modern/menu-layout.js';
import type {Row} from '../../look/modern/rows.js';
import {CaptionBar} from '../classic/caption-bar.js';
import {Lines} from '../parts/lines.js';

type Props = {
	readonly page: Page;
	readonly layout: MenuLayout;
	readonly lines: readonly string[];
	readonly footnote: string;
	readonly current?: {readonly item: Item; readonly row: Row};
};

const Backdrop = memo(({page, layout}: Pick<Props, 'page' | 'layout'>): ReactElement => {
	const {size, scheme} = useCanvas();
	return (
		<>
			<Lines top={0} width={size.columns} lines={layout.backdrop} />
			{scheme.look === 'classic' && layout.list.top > 0 && <CaptionBar page={page} />}
		</>
	);
});

/** A list in the default look, with what stands around it and the details of its highlighted item. */
export function RowList({page, layout, lines, footnote, current}: Props): ReactElement {
	const canvas = useCanvas();
	const {list, detail, footnoteTop} = layout;
	const note =
		footnoteTop === undefined
			? []
			: [
					...new Array<string>(Math.max(0, list.height - lines.length)).fill(''),
					canvas.scheme.tones.dim(`  ${footnote}`),
				];
	return (
		<>
			<Backdrop page={page} layout={layout} />
			<Lines {...list} lines={[...lines, ...note]} />
			{detail && current && <Lines {...detail} lines={detailLines(page, current.item, current.row, layout, canvas)} />}
		</>
	);
}
