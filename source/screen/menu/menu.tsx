import type {ReactElement} from 'react';
import type {Page} from '../../engine/page.js';
import type {Notice} from '../context.js';
import {useLook} from '../hooks/use-look.js';
import {LookContext} from '../looks/look.js';
import {Filter} from './filter.js';
import {ItemList} from './item-list.js';
import type {MenuState} from './use-menu.js';

type Props = {readonly page: Page; readonly menu: MenuState; readonly notice?: Notice};

/** A menu or submenu: its list, or what the filter has found. */
export function Menu({page, menu, notice}: Props): ReactElement {
	const look = useLook();
	const isFiltering = menu.mode === 'filter';
	return (
		<LookContext value={((isFiltering || page.menu.isTasks || menu.live.isLive) && look.described) || look}>
			{isFiltering ? <Filter page={page} menu={menu} /> : <ItemList page={page} menu={menu} notice={notice} />}
		</LookContext>
	);
}
