import {type ReactElement, useMemo} from 'react';
import {cancel, type Reply} from '../../engine/front-end.js';
import {leavesBox, type Page} from '../../engine/page.js';
import type {Button} from '../../engine/questions/buttons.js';
import {characterOf} from '../../text/keys.js';
import type {LiveText} from '../../text/output/live-text.js';
import {uncolored} from '../../text/sanitize.js';
import {widest} from '../../text/width.js';
import type {Hint} from '../context.js';
import {useKeys} from '../hooks/use-keys.js';
import {distanceOf} from '../hooks/use-list-window.js';
import {useLook} from '../hooks/use-look.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import {useUrls} from '../hooks/use-urls.js';
import type {Prose} from '../looks/look.js';
import {styled} from '../looks/style.js';
import {Buttons, widthOfButtons} from './buttons.js';
import {escapeHints} from './hint-bar.js';
import {Lines} from './line.js';
import {TextField} from './text-field.js';
import {useButtons} from './use-buttons.js';
import {useLiveText} from './use-live-text.js';
import {usePager, withMatchesMarked} from './use-pager.js';
import {useScroll, type WrappedRow, wrapWithMark} from './use-scroll.js';

type Props = Prose & {
	readonly page: Page;
	readonly text: string | LiveText;
	readonly buttons: readonly Button[];
	readonly reply: (reply: Reply) => void;
	/** The reply of the button to start on. */
	readonly start?: string;
	/** What Esc does, if not the usual. */
	readonly wayOut?: readonly Hint[];
	/** A command's output gets a wider box than prose. */
	readonly isOutput?: boolean;
	/** Whether the text is all that there is to see, so that a look may give it the whole screen. */
	readonly fillsScreen?: boolean;
	/** An alert is headed in red, and shows the end of its text. */
	readonly isAlert?: boolean;
	/** Whether Up and Down switch buttons even when the text scrolls, as they do in replimenu's yes/no box. */
	readonly arrowsSwitch?: boolean;
};

const findHints: readonly Hint[] = [
	['Enter', 'to-find'],
	['Esc', 'to-cancel'],
];

/** A dialog with a text, which scrolls if it must, and buttons. */
export function Reader(props: Props): ReactElement {
	const {text, buttons, reply, start, wayOut, isOutput, fillsScreen, arrowsSwitch, ...rest} = props;
	const {size, glyphs, say} = useScreen();
	const look = useLook();
	const {colors, hasPager} = look;
	const Pager = fillsScreen ? look.Pager : undefined;
	const Dialog = Pager ?? look.Dialog;
	const isPager = hasPager && isOutput;
	const room = useRoom();
	const row = useButtons(buttons, start);
	const snapshot = useLiveText(text, rest.isAlert ? 'end' : 'top');
	const {lines, dropped, isLive} = snapshot;
	const markWidth = isPager && room.width >= 10 ? 2 : 0;
	const isFixed = typeof text === 'string';
	const wanted = useMemo(() => {
		// A box around a growing text keeps its width.
		const width = isFixed
			? Math.max(isOutput ? 40 : 0, widest(snapshot.lines.slice(0, 500), isOutput ? 120 : 68))
			: 120;
		let height = 0;
		for (const line of snapshot.lines) {
			height += wrapWithMark(line, {width: room.width, markWidth}).length;
			if (height >= size.rows) break;
		}
		return {width, height: Math.min(height, size.rows)};
	}, [snapshot, isFixed, isOutput, room.width, markWidth, size]);
	const scroll = useScroll(snapshot, {width: room.width, height: room.height, markWidth});
	useUrls(scroll.lines.map(uncolored));
	const scrolls = !scroll.isAtStart || !scroll.isAtEnd;
	const pager = usePager(snapshot, scroll);

	useKeys(key => {
		const pressed = !pager.field && row.press(key);
		if (pressed) reply(pressed.reply);
		else if (isPager && pager.handle(key)) return;
		else if (isPager && characterOf(key) === 'q') reply(buttons.length > 1 ? cancel : (buttons[0]?.reply ?? cancel));
		else if (leavesBox(key, rest.page.step)) reply(cancel);
		else if (characterOf(key) === ' ') scroll.scrollBy(room.height);
		else if (!row.move(key, arrowsSwitch || !scrolls)) scroll.scrollBy(distanceOf(key, room.height) ?? 0);
	});

	const hasButtons = buttons.length > (isPager && fillsScreen ? 1 : 0);
	// Outside a wizard, a text that asks nothing has nothing to cancel.
	const onlyCloses = hasPager && !rest.page.step && buttons.length === 1;
	const leaving: readonly Hint[] = wayOut ?? (onlyCloses ? [['Esc', 'to-close']] : escapeHints(rest.page));
	const first = buttons.length > 0 && (hasButtons || !onlyCloses) ? row.hints : [];
	const moving: Hint[] = [];
	const findsNext = pager.query !== '' && !pager.isMissing && !buttons.some(({letters}) => letters.includes('n'));
	if (isPager && scrolls) moving.unshift(findsNext ? ['n', 'to-find-next'] : ['/', 'to-find']);
	if (isPager && isLive && !scroll.isAtEnd) moving.unshift(['G', 'to-follow']);
	if (scrolls) moving.unshift([arrowsSwitch ? 'PgUp/PgDn' : glyphs.upDown, 'to-scroll']);
	const hints = [...first, ...leaving].toSpliced(first.length > 0 || !hasPager ? 1 : 0, 0, ...moving);
	const arrows = (scroll.isAtStart ? '' : glyphs.up) + (scroll.isAtEnd ? '' : glyphs.down);
	const range = `${dropped + scroll.first + 1}-${dropped + scroll.first + scroll.lines.length}`;
	const position = hasPager ? say('matches', {number: range, count: dropped + lines.length}) : `${scroll.percent}%`;
	const notes = [isLive && say('live'), scrolls && `${arrows} ${position}`, pager.isMissing && say('no-match')];
	const drawn = ({text, isContinued}: WrappedRow): string =>
		(isContinued && markWidth > 0 ? `${styled(colors.dim, glyphs.wrapped)} ` : '') +
		(pager.query ? withMatchesMarked(text, pager.query, found => styled(colors.selected, found)) : text);
	// A short question stands out as a heading would.
	const style = {...colors.plain, ...(arrowsSwitch && lines.length === 1 && colors.strong)};
	return (
		<Dialog
			{...rest}
			hints={pager.field ? findHints : hints}
			body={{ref: room.ref, width: Math.max(wanted.width, widthOfButtons(buttons)), height: wanted.height}}
			footnote={notes.filter(Boolean).join(` ${glyphs.dot} `)}
			buttons={
				pager.field ? (
					<TextField line={pager.field} width={room.width} mark="/" />
				) : (
					hasButtons && <Buttons buttons={buttons} chosen={row.chosen} onClick={reply} />
				)
			}
		>
			<Lines lines={scroll.rows.map(drawn)} style={style} />
		</Dialog>
	);
}
