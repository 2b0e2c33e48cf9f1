import {useState} from 'react';
import type {Button} from '../../engine/questions/buttons.js';
import {characterOf, type Key} from '../../text/keys.js';
import {halfWidth} from '../../text/width.js';
import type {Hint} from '../context.js';
import {useScreen} from '../hooks/use-screen.js';

export type ButtonRow = {
	readonly chosen: number;
	/** Gives the button that Enter or a letter presses, and highlights it: a wizard stays on it for a moment. */
	readonly press: (key: Key) => Button | undefined;
	/** Moves to another button, and tells whether the key does that. Up and Down do so only with `takesArrows`. */
	readonly move: (key: Key, takesArrows: boolean) => boolean;
	readonly hints: Hint[];
};

const sideways: Readonly<Record<string, number>> = {left: -1, 'shift-tab': -1, right: 1, tab: 1};
const upright: Readonly<Record<string, number>> = {up: -1, 'ctrl-p': -1, down: 1, 'ctrl-n': 1};

/** Which of a box's buttons Enter presses. It starts on the one with the reply `start`. */
export function useButtons(buttons: readonly Button[], start?: string): ButtonRow {
	const {glyphs} = useScreen();
	const [chosen, setChosen] = useState(() =>
		Math.max(
			0,
			buttons.findIndex(({reply}) => reply === start),
		),
	);
	const each = buttons.map(({letters, label}) => [letters.slice(-1), label] as const);
	return {
		chosen,
		press(key) {
			if (key.name === 'enter') return buttons[chosen];
			const letter = characterOf(key).toLowerCase();
			const pressed = letter === '' ? -1 : buttons.findIndex(button => halfWidth(button.letters).includes(letter));
			if (pressed >= 0) setChosen(pressed);
			return buttons[pressed];
		},
		move({name}, takesArrows) {
			const distance = sideways[name] ?? (takesArrows ? upright[name] : undefined);
			if (distance !== undefined) setChosen((chosen + distance + buttons.length) % buttons.length);
			return distance !== undefined;
		},
		hints:
			buttons.length > 1
				? [
						['Enter', 'to-confirm'],
						[glyphs.leftRight, 'to-switch'],
						[each.map(([letter]) => letter).join('/'), 'to-answer', each],
					]
				: [['Enter', 'to-continue']],
	};
}
