import {useContext} from 'react';
import {ScreenContext, type ScreenServices} from '../context.js';

/** The screen's size, its glyphs, and the way to the terminal. */
export function useScreen(): ScreenServices {
	const screen = useContext(ScreenContext);
	if (!screen) throw new Error('A component was rendered outside <App>.');
	return screen;
}
