import {type ReactElement, useMemo} from 'react';
import {cancel, type Reply} from '../../engine/front-end.js';
import {leavesBox, type Page} from '../../engine/page.js';
import type {Button} from '../../engine/questions/buttons.js';
import {characterOf} from '../../text/keys.js';
import {widest} from '../../text/width.js';
import {linesOf, wrap} from '../../text/wrap.js';
import type {Hint} from '../context.js';
import {useAddresses} from '../hooks/use-addresses.js';
import {useKeys} from '../hooks/use-keys.js';
import {distanceOf} from '../hooks/use-list-window.js';
import {useLook} from '../hooks/use-look.js';
import {useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import type {Prose} from '../looks/look.js';
import {styled} from '../looks/style.js';
import {Buttons, widthOfButtons} from './buttons.js';
import {escapeHints} from './hint-bar.js';
import {Lines} from './line.js';
import {TextField} from './text-field.js';
import {useButtons} from './use-buttons.js';
import {patternFor, usePager} from './use-pager.js';
import {useScroll} from './use-scroll.js';

type Props = Prose & {
	readonly page: Page;
	readonly text: string;
	readonly buttons: readonly Button[];
	readonly reply: (reply: Reply) => void;
	/** The reply of the button to start on. */
	readonly start?: string;
	/** What Esc does, if not the usual. */
	readonly wayOut?: readonly Hint[];
	/** A command's output gets a wider box than prose. */
	readonly isOutput?: boolean;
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
export function Reader({text, buttons, reply, start, wayOut, isOutput, arrowsSwitch, ...rest}: Props): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {Dialog, colors, hasPager} = useLook();
	const room = useRoom();
	const row = useButtons(buttons, start);
	const lines = useMemo(() => (text === '' ? [] : linesOf(text)), [text]);
	const wanted = useMemo(
		() => ({
			width: Math.max(isOutput ? 40 : 0, widest(lines.slice(0, 500), isOutput ? 120 : 68)),
			height: wrap(lines.slice(0, size.rows).join('\n'), room.width, size.rows).length,
		}),
		[lines, isOutput, room.width, size],
	);
	const scroll = useScroll(lines, room.width, room.height, rest.isAlert);
	useAddresses(scroll.lines);
	const scrolls = !scroll.isAtStart || !scroll.isAtEnd;
	const pager = usePager(lines, scroll);
	const isPager = hasPager && isOutput;

	useKeys(key => {
		const pressed = !pager.field && row.press(key);
		if (pressed) reply(pressed.reply);
		else if (isPager && pager.handle(key)) return;
		else if (isPager && characterOf(key) === 'q') reply(buttons.length > 1 ? cancel : (buttons[0]?.reply ?? cancel));
		else if (leavesBox(key, rest.page.step)) reply(cancel);
		else if (characterOf(key) === ' ') scroll.scrollBy(room.height);
		else if (!row.move(key, arrowsSwitch || !scrolls)) scroll.scrollBy(distanceOf(key, room.height) ?? 0);
	});

	const hints = [...row.hints, ...(wayOut ?? escapeHints(rest.page))];
	const findsNext = pager.query !== '' && !pager.isMissing && !buttons.some(({letters}) => letters.includes('n'));
	if (isPager && scrolls) hints.splice(1, 0, findsNext ? ['n', 'to-find-next'] : ['/', 'to-find']);
	if (scrolls) hints.splice(1, 0, [arrowsSwitch ? 'PgUp/PgDn' : glyphs.upDown, 'to-scroll']);
	const arrows = (scroll.isAtStart ? '' : glyphs.up) + (scroll.isAtEnd ? '' : glyphs.down);
	const range = `${scroll.first + 1}-${scroll.first + scroll.lines.length}`;
	const position = hasPager ? say('matches', {number: range, count: lines.length}) : `${scroll.percent}%`;
	const notes = [scrolls && `${arrows} ${position}`, pager.isMissing && say('no-match')];
	const marked = (line: string): string =>
		line.replace(patternFor(pager.query), found => styled(colors.selected, found));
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
					<Buttons buttons={buttons} chosen={row.chosen} onClick={reply} />
				)
			}
		>
			<Lines lines={pager.query ? scroll.rows.map(marked) : scroll.rows} style={style} />
		</Dialog>
	);
}
