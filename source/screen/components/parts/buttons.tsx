import {Text} from 'ink';
import type {ReactElement} from 'react';
import type {Button} from '../../../engine/buttons.js';
import type {Key} from '../../../text/keys.js';
import {truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import type {BoxLayout} from '../../look/box-layout.js';
import {At} from './at.js';

const gap = 2;

/** The room that a row of buttons would like. */
export const widthOfButtons = (buttons: readonly Button[]): number =>
	buttons.reduce((sum, {label}) => sum + widthOf(label) + 6 + gap, 0);

/** Where each button goes. If they do not all fit, only the chosen one is shown. */
function placeButtons(buttons: readonly Button[], chosen: number, {left, width}: BoxLayout) {
	const widths = buttons.map(({label}) => widthOf(label) + 6);
	const total = widths.reduce((sum, each) => sum + each + gap, -gap);
	if (total > width) return buttons.flatMap((button, index) => (index === chosen ? {button, index, left, width} : []));
	let next = left + ((width - total) >> 1);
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
		const face = `[${isChosen ? glyphs.pointer : ' '} ${label}  ]`;
		return (
			<At key={index} left={left} top={top} width={width}>
				<Text {...scheme.box} inverse={isChosen}>
					{truncate(widthOf(face) > width ? label : face, width, '')}
				</Text>
			</At>
		);
	});
}
