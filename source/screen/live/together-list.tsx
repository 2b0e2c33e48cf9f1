import {type ReactElement, useMemo} from 'react';
import type {Page} from '../../engine/page.js';
import {characterOf} from '../../text/keys.js';
import type {Activity, Hint} from '../context.js';
import {useKeys} from '../hooks/use-keys.js';
import {useListWindow} from '../hooks/use-list-window.js';
import {useLook} from '../hooks/use-look.js';
import {useNavigation} from '../hooks/use-navigation.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import {LookContext} from '../looks/look.js';
import {MenuItem} from '../menu/items/menu-item.js';
import {unseenRows} from '../widgets/overflow.js';
import {handleLiveKey, liveHints, type Selection} from './live-keys.js';
import {LiveOutput} from './live-output.js';
import {isRunning} from './live-task.js';
import {useLiveRows, useLiveStatus} from './use-live-rows.js';

type Props = {readonly page: Page; readonly activity: Activity & {readonly kind: 'together'}};

function List({page, activity: {tasks, isStopping, request, quit, memory}}: Props): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {MenuPage} = useLook();
	const live = useLiveRows(page, tasks);
	const statusOf = useLiveStatus(live);
	const items = useMemo(() => tasks.map(({row}) => row), [tasks]);
	const sample = useMemo(() => items.map(item => ({item, isLive: true})), [items]);
	const {cursor, moveTo, handle} = useNavigation(page, {items, firstOwn: memory.cursor}, []);
	const room = useRoom(Math.min(items.length, size.rows - 6), 'height');
	const first = useListWindow(items.length, room.height, cursor);
	const task = tasks[cursor];
	memory.cursor = cursor;

	function select(selection: Selection): void {
		if (task)
			request(typeof selection === 'object' && 'wants' in selection ? selection : {tasks: [task], wants: 'restart'});
	}

	useKeys(key => {
		const clicked = room.clickedRow(key);
		if (clicked !== undefined) moveTo(first + clicked);
		else if (!task || handle(key, room.height) || isStopping) return;
		else if (key.name === 'enter') request({tasks: [task], wants: isRunning(task) ? 'open' : 'output'});
		else if (['escape', 'f10'].includes(key.name) || characterOf(key) === 'q') quit?.();
		else handleLiveKey(key, [task.row], live, select);
	});

	const wayOut: Hint = quit ? ['q', 'to-quit'] : ['Ctrl-C', 'to-stop-all'];
	const hints: Hint[] = isStopping
		? [['Ctrl-C', 'to-kill']]
		: [...liveHints(task?.row, live), [glyphs.upDown, 'to-move'], wayOut];
	const unseen = unseenRows(first, room.height, items.length);
	return (
		<MenuPage
			page={page}
			sample={sample}
			count={items.length}
			listRef={room.ref}
			unseen={{rows: unseen, items: unseen}}
			live={{
				note: say('live-count', {count: tasks.filter(isRunning).length}),
				output: task && <LiveOutput tasks={[task]} />,
			}}
			bar={{hints}}
		>
			{items.slice(first, first + room.height).map((item, row) => (
				<MenuItem
					key={first + row}
					page={page}
					item={item}
					number={0}
					status={statusOf(item)}
					isHighlighted={first + row === cursor}
					isMarked={false}
				/>
			))}
		</MenuPage>
	);
}

/** Tasks that are being waited for, with no menu around them. */
export function TogetherList(props: Props): ReactElement {
	const look = useLook();
	return (
		<LookContext value={look.described ?? look}>
			<List {...props} />
		</LookContext>
	);
}
