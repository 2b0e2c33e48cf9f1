import {type ReactElement, useMemo, useState} from 'react';
import {cancel, type Reply} from '../../../engine/front-end.js';
import {leavesBox, type Page} from '../../../engine/page.js';
import {widest} from '../../../text/width.js';
import {linesOf, wrap} from '../../../text/wrap.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useKeys} from '../../hooks/use-keys.js';
import {distanceOf} from '../../hooks/use-list-window.js';
import {useScroll} from '../../hooks/use-scroll.js';
import {useStage} from '../../hooks/use-stage.js';
import {layOutBox} from '../../look/box-layout.js';
import type {Hint} from '../../stage.js';
import {type Button, Buttons, pressedBy} from './buttons.js';
import {Dialog, escapeHints} from './dialog.js';
import {Lines} from './lines.js';

export const okButton: readonly Button[] = [{label: 'OK', reply: '', letters: 'o'}];

/** Two buttons that reply `yes` and `no`. `y` and `n` press them, and so do their own first letters. */
export const yesNoButtons = (yes: string, no: string): Button[] => [
	{label: yes, reply: 'yes', letters: `y${yes.charAt(0).toLowerCase()}`},
	{label: no, reply: 'no', letters: `n${no.charAt(0).toLowerCase()}`},
];

type Props = {
	readonly page: Page;
	readonly body: string;
	readonly buttons: readonly Button[];
	readonly reply: (reply: Reply) => void;
	readonly heading?: string;
	readonly title?: string;
	readonly help?: string;
	readonly start?: number;
	/** A command's output gets a wider box than prose. */
	readonly isOutput?: boolean;
	/** A failure is headed in red, and shows the end of its output. */
	readonly isFailure?: boolean;
	/** Whether Up and Down switch buttons even when the text scrolls, as they do in replimenu's yes/no box. */
	readonly arrowsSwitch?: boolean;
};

/** A box with a text, which scrolls if it must, and buttons. */
export function Reader(props: Props): ReactElement {
	const {page, body, buttons, reply, heading = '', title, help, isOutput, isFailure, arrowsSwitch} = props;
	const {size, glyphs} = useStage();
	const scheme = useColorScheme();
	const [chosen, setChosen] = useState(props.start ?? 0);
	const lines = useMemo(() => (body === '' ? [] : linesOf(body)), [body]);
	const layout = useMemo(() => {
		const buttonsWidth = buttons.reduce((sum, {label}) => sum + label.length + 8, 0);
		const width = Math.max(buttonsWidth, isOutput ? 40 : 0, widest(lines.slice(0, 500), isOutput ? 120 : 68));
		const start = lines.slice(0, size.rows).join('\n');
		return layOutBox(
			{
				heading,
				isAlert: isFailure,
				help,
				hasButtons: true,
				width,
				heightAt: room => wrap(start, room, size.rows).length,
			},
			size,
		);
	}, [lines, heading, help, isOutput, isFailure, buttons, size]);
	const scroll = useScroll(lines, layout.width, layout.body.height, isFailure);
	const scrolls = !scroll.isAtStart || !scroll.isAtEnd;

	useKeys(key => {
		const pressed = pressedBy(key, buttons, chosen, layout);
		const isVertical = ['up', 'down', 'ctrl-p', 'ctrl-n'].includes(key.name);
		const switches =
			['left', 'right', 'tab', 'shift-tab'].includes(key.name) || (isVertical && (arrowsSwitch || !scrolls));
		if (pressed) reply(pressed.reply);
		else if (leavesBox(key, page.step)) reply(cancel);
		else if (switches) setChosen((chosen + 1) % buttons.length);
		else if (key.name === 'text' && key.text === ' ') scroll.scrollBy(layout.body.height);
		else scroll.scrollBy(distanceOf(key, layout.body.height) ?? 0);
	});

	const hints: Hint[] = [['Enter', buttons.length > 1 ? 'confirm' : 'continue']];
	if (buttons.length > 1) hints.push([glyphs.leftRight, 'switch'], ['y/n', 'answer']);
	if (scrolls) hints.splice(1, 0, [arrowsSwitch ? 'PgUp/PgDn' : glyphs.upDown, 'scroll']);
	const arrows = (scroll.isAtStart ? '' : glyphs.up) + (scroll.isAtEnd ? '' : glyphs.down);
	const footnote = scrolls ? `${arrows} ${scroll.percent}%` : '';
	return (
		<Dialog {...{page, layout, title, footnote}} hints={[...hints, ...escapeHints(page)]} isAlert={isFailure}>
			<Lines left={layout.left} top={layout.body.top} width={layout.width} lines={scroll.rows} style={scheme.box} />
			<Buttons buttons={buttons} chosen={chosen} layout={layout} />
		</Dialog>
	);
}
