import type {ReactElement} from 'react';
import type {Button} from '../../../engine/questions/buttons.js';
import type {Key} from '../../../text/keys.js';
import {truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import type {BoxLayout} from '../../look/layout.js';
import {toneOf} from '../../look/style.js';
import {Lines} from './lines.js';

const gap = 2;

/** The room that a row of buttons would like. */
export const widthOfButtons = (buttons: readonly Button[]): number =>
	buttons.reduce((sum, {label}) => sum + widthOf(label) + 6 + gap, 0);

/** Where each button goes. If they do not all fit, only the chosen one is shown. */
function placeButtons(buttons: readonly Button[], chosen: number, {left, width, backdrop}: BoxLayout) {
	const isCentred = backdrop === undefined;
	const widths = buttons.map(({label}) => widthOf(label) + (isCentred ? 6 : 3));
	const total = widths.reduce((sum, each) => sum + each + gap, -gap);
	if (total > width) return buttons.flatMap((button, index) => (index === chosen ? {button, index, left, width} : []));
	let next = left + (isCentred ? (width - total) >> 1 : 0);
	return buttons.map((button, index) => {
		const placed = {button, index, left: next, width: widths[index] ?? 0};
		next += placed.width + gap;
		return placed;
	});
}

/** The button that a click or a letter presses. */
export function pressedBy(key: Key, buttons: readonly Button[], chosen: number, layout: BoxLayout): Button | undefined {
	const {name, text, x = -1, y} = key;
	if (name === 'enter') return buttons[chosen];
	if (name === 'text') return buttons.find(({letters}) => letters.includes(text.toLowerCase()));
	if (name !== 'click' || y !== layout.buttonsTop) return undefined;
	return placeButtons(buttons, chosen, layout).find(({left, width}) => x >= left && x < left + width)?.button;
}

type Props = {
	readonly buttons: readonly Button[];
	readonly chosen: number;
	readonly layout: BoxLayout;
	readonly hasFocus?: boolean;
};

/** A row of buttons. The chosen one has a pointer as well as a colour. */
export function Buttons({buttons, chosen, layout, hasFocus = true}: Props): ReactElement[] | null {
	const {glyphs} = useStage();
	const scheme = useColorScheme();
	const top = layout.buttonsTop;
	if (top === undefined) return null;
	return placeButtons(buttons, chosen, layout).map(({button: {label}, index, left, width}) => {
		const isChosen = hasFocus && index === chosen;
		const pointer = isChosen ? glyphs.pointer : ' ';
		const face = scheme.look === 'classic' ? `[${pointer} ${label}  ]` : `${pointer} ${label}`;
		const classic = toneOf({...scheme.box, inverse: isChosen});
		const tone = scheme.look === 'classic' || !isChosen ? classic : scheme.tones.active;
		return (
			<Lines
				key={index}
				{...{left, top, width}}
				lines={[tone(truncate(widthOf(face) > width ? label : face, width, ''))]}
			/>
		);
	});
}
