import {Box, type DOMElement} from 'ink';
import {type ReactElement, useRef} from 'react';
import type {Button} from '../../engine/questions/buttons.js';
import {truncate, widthOf} from '../../text/width.js';
import {useKeys} from '../hooks/use-keys.js';
import {useLook} from '../hooks/use-look.js';
import {clickedRowOf, useRoom} from '../hooks/use-room.js';
import {useScreen} from '../hooks/use-screen.js';
import {Line} from './line.js';

const gap = 2;

/** The room that a row of buttons would like. */
export const widthOfButtons = (buttons: readonly Button[]): number =>
	buttons.reduce((sum, {label}) => sum + widthOf(label) + 6 + gap, 0);

type FaceProps = {readonly text: string; readonly isChosen: boolean; readonly onClick: () => void};

function Face({text, isChosen, onClick}: FaceProps): ReactElement {
	const {rows} = useScreen().size;
	const {plain, chosen} = useLook().colors;
	const box = useRef<DOMElement>(null);
	useKeys((key, passOn) => (clickedRowOf(box.current, key, rows) === undefined ? passOn() : onClick()));
	return (
		<Line style={{...plain, ...(isChosen && chosen)}} ref={box}>
			{text}
		</Line>
	);
}

type Props = {
	readonly buttons: readonly Button[];
	readonly chosen: number;
	readonly hasFocus?: boolean;
	readonly onClick: (reply: string) => void;
};

/** A row of buttons. The chosen one stands alone if they do not all fit. */
export function Buttons({buttons, chosen, hasFocus = true, onClick}: Props): ReactElement {
	const {glyphs} = useScreen();
	const {face, isCentred} = useLook().buttons;
	const {ref, width} = useRoom();
	const faces = buttons.map(({label, reply}, index) => {
		const isChosen = hasFocus && index === chosen;
		const text = face(isChosen ? glyphs.pointer : ' ', label);
		return {reply, isChosen, text: widthOf(text) > width ? truncate(label, width, '') : text};
	});
	const allFit = widthOf(faces.map(({text}) => text).join(' '.repeat(gap))) <= width;
	return (
		// Yoga rounds half a cell up, and the padding makes the row lean left instead.
		<Box ref={ref} flexShrink={0} gap={gap} {...(isCentred && allFit && {justifyContent: 'center', paddingRight: 1})}>
			{(allFit ? faces : faces.slice(chosen, chosen + 1)).map(({reply, ...rest}) => (
				<Face key={reply} {...rest} onClick={() => onClick(reply)} />
			))}
		</Box>
	);
}
