import {type ReactElement, useMemo} from 'react';
import {isSelectable} from '../../../engine/page.js';
import {company, useListWindow} from '../../hooks/use-list-window.js';
import {useStage} from '../../hooks/use-stage.js';
import {measureList} from '../../look/classic/list-columns.js';
import {layOutPage} from '../../look/classic/page-layout.js';
import type {MenuProps} from '../menu-props.js';
import {HelpLine} from './help-line.js';
import {ItemList} from './item-list.js';
import {PageFrame} from './page-frame.js';

/** A menu as replimenu draws it: one centred block between two bars. */
export function ClassicMenu({page, numbers, cursor, isActive, viewport}: MenuProps): ReactElement {
	const {size} = useStage();
	const {items} = page;
	const columns = useMemo(() => measureList(page, size.columns), [page, size]);
	const layout = useMemo(
		() =>
			layOutPage(
				page,
				items.length,
				items.some(item => item.help),
				size,
			),
		[page, items, size],
	);
	const first = useListWindow(items.length, layout.listHeight, cursor, company(items, cursor, isSelectable));
	viewport.current = {left: columns.left, top: layout.listTop, width: columns.row, height: layout.listHeight, first};
	return (
		<>
			<PageFrame page={page} layout={layout} />
			<ItemList {...{page, layout, columns, numbers, first, cursor}} />
			{isActive && <HelpLine page={page} item={items[cursor]} top={layout.helpTop} />}
		</>
	);
}
