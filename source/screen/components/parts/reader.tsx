import {type ReactElement, useMemo} from 'react';
import {cancel, type Reply} from '../../../engine/front-end.js';
import {leavesBox, type Page} from '../../../engine/page.js';
import type {Button} from '../../../engine/questions/buttons.js';
import {widest} from '../../../text/width.js';
import {linesOf, wrap} from '../../../text/wrap.js';
import {useBoxLayout} from '../../hooks/use-box-layout.js';
import {useButtons} from '../../hooks/use-buttons.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useKeys} from '../../hooks/use-keys.js';
import {distanceOf} from '../../hooks/use-list-window.js';
import {useScroll} from '../../hooks/use-scroll.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Hint} from '../../stage.js';
import type {Prose} from '../boxes/box-props.js';
import {Buttons, pressedBy, widthOfButtons} from './buttons.js';
import {Dialog, escapeHints} from './dialog.js';
import {Lines} from './lines.js';

type Props = Partial<Prose> & {
	readonly page: Page;
	readonly body: string;
	readonly buttons: readonly Button[];
	readonly reply: (reply: Reply) => void;
	/** The reply of the button to start on. */
	readonly start?: string;
	/** What Esc does, if not the usual. */
	readonly wayOut?: readonly Hint[];
	/** A command's output gets a wider box than prose. */
	readonly isOutput?: boolean;
	/** A failure is headed in red, and shows the end of its output. */
	readonly isFailure?: boolean;
	/** Whether Up and Down switch buttons even when the text scrolls, as they do in replimenu's yes/no box. */
	readonly arrowsSwitch?: boolean;
};

/** A box with a text, which scrolls if it must, and buttons. */
export function Reader(props: Props): ReactElement {
	const {page, body, buttons, reply, heading = '', title, refusal, help, isOutput, isFailure, arrowsSwitch} = props;
	const {size, glyphs} = useStage();
	const scheme = useColorScheme();
	const layOut = useBoxLayout(page);
	const row = useButtons(buttons, props.start);
	const lines = useMemo(() => (body === '' ? [] : linesOf(body)), [body]);
	const buttonsWidth = widthOfButtons(buttons);
	const layout = useMemo(() => {
		const width = Math.max(buttonsWidth, isOutput ? 40 : 0, widest(lines.slice(0, 500), isOutput ? 120 : 68));
		const start = lines.slice(0, size.rows).join('\n');
		const heightAt = (room: number): number => wrap(start, room, size.rows).length;
		return layOut({title, heading, refusal, help, isAlert: isFailure, hasButtons: true, width, heightAt});
	}, [lines, title, heading, refusal, help, isOutput, isFailure, buttonsWidth, size, layOut]);
	const scroll = useScroll(lines, layout.width, layout.body.height, isFailure);
	const scrolls = !scroll.isAtStart || !scroll.isAtEnd;

	useKeys(key => {
		const pressed = pressedBy(key, buttons, row.chosen, layout);
		if (pressed) reply(pressed.reply);
		else if (leavesBox(key, page.step)) reply(cancel);
		else if (key.name === 'text' && key.text === ' ') scroll.scrollBy(layout.body.height);
		else if (!row.move(key, arrowsSwitch || !scrolls)) scroll.scrollBy(distanceOf(key, layout.body.height) ?? 0);
	});

	const hints = [...row.hints, ...(props.wayOut ?? escapeHints(page))];
	if (scrolls) hints.splice(1, 0, [arrowsSwitch ? 'PgUp/PgDn' : glyphs.upDown, 'to-scroll']);
	const arrows = (scroll.isAtStart ? '' : glyphs.up) + (scroll.isAtEnd ? '' : glyphs.down);
	const footnote = scrolls ? `${arrows} ${scroll.percent}%` : '';
	// A short question stands out as a heading would.
	const shown =
		arrowsSwitch && lines.length === 1 ? scroll.rows.map(line => scheme.boxTones.strong(line)) : scroll.rows;
	return (
		<Dialog {...{page, layout, hints, footnote}}>
			<Lines left={layout.left} top={layout.body.top} width={layout.width} lines={shown} style={scheme.box} />
			<Buttons buttons={buttons} chosen={row.chosen} layout={layout} />
		</Dialog>
	);
}
