import {useElapsed} from './use-elapsed.js';
import {useScreen} from './use-screen.js';

const interval = 120;

/** The present glyph of a spinner. The component renders again for each one. */
export function useSpinner(): string {
	const {spinner} = useScreen().glyphs;
	return spinner.charAt(Math.floor(useElapsed(interval) / interval) % spinner.length);
}
