import {distance} from 'fastest-levenshtein';
import {quoted} from './sanitize.js';

/** A sentence that offers the known word nearest to a mistyped one, or nothing if none is near. */
export function didYouMean(typed: string, known: Iterable<string>): string {
	if (typed.length > 100) return '';
	let nearest: string | undefined;
	let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
	for (const word of known) {
		const steps = distance(typed.toLowerCase(), word.toLowerCase());
		if (steps < least && steps < typed.length) [nearest, least] = [word, steps];
	}
	return nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
}
