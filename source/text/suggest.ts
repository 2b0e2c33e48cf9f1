import {distance} from 'fastest-levenshtein';
import {quoted} from './sanitize.js';

/** The known word nearest to a mistyped one, if any is near. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
	if (typed.length > 100) return undefined;
	let best: string | undefined;
	let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
	for (const word of known) {
		const steps = distance(typed.toLowerCase(), word.toLowerCase());
		if (steps < least && steps < typed.length) [best, least] = [word, steps];
	}
	return best;
}

/** A sentence that offers the nearest word, or nothing. */
export function didYouMean(typed: string, known: Iterable<string>): string {
	const word = nearest(typed, known);
	return word === undefined ? '' : ` Did you mean ${quoted(word)}?`;
}
