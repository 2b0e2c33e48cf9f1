import type {ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import {useStage} from '../../hooks/use-stage.js';
import type {ListColumns} from '../../look/classic/list-columns.js';
import type {PageLayout} from '../../look/classic/page-layout.js';
import {At} from '../parts/at.js';
import {MenuItem} from './items/menu-item.js';
import {ScrollMarks} from './scroll-marks.js';

type Props = {
	readonly page: Page;
	readonly layout: PageLayout;
	readonly columns: ListColumns;
	readonly numbers: readonly number[];
	readonly first: number;
	readonly cursor: number;
};

/** The visible rows of a menu, as one centred block. */
export function ItemList({page, layout, columns, numbers, first, cursor}: Props): ReactElement {
	const {size} = useStage();
	return (
		<>
			<At left={columns.left} top={layout.listTop} width={size.columns - columns.left}>
				{page.items.slice(first, first + layout.listHeight).map((item, row) => (
					<MenuItem
						key={first + row}
						{...{page, item, columns}}
						number={numbers[first + row] ?? 0}
						isHighlighted={first + row === cursor}
					/>
				))}
			</At>
			{layout.hasScrollMarks && (
				<ScrollMarks layout={layout} left={columns.left + 2} first={first} count={page.items.length} />
			)}
		</>
	);
}
