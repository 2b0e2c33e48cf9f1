// Ink knows fewer colour sequences than a menufile or a command may use, and counts some characters differently.
import {graphemes, graphemeWidth, isNarrow, splitAtColors} from '../../text/width.js';
import type {Glyphs} from '../looks/glyphs.js';

const known = /^(?:[1-47-9]|2[2-47-9]|[34][0-79]|9[0-7]|10[0-7]|[34]8;5;\d+|[34]8;2;\d+;\d+;\d+)$/;
const usualSequences = /\x1b\[(?:[1247]|2[247]|[34][0-79])m/g;
// Blinking travels through Ink as an overline, which inkmenu has no other use for.
const translated: Readonly<Record<string, readonly number[]>> = {
	0: [22, 23, 24, 55, 27, 28, 29, 39, 49],
	5: [53],
	6: [53],
	25: [55],
};
// Ink marks a cut with an ellipsis, which some terminals get replaced. A user's own ellipsis passes through Ink as
// this code.
const ownEllipsis = '\ufdd0';

/** A colour sequence as one sequence for each of its parts that Ink knows. */
function knownSequences(sequence: string): string {
	if (known.test(sequence.slice(2, -1))) return sequence;
	const parameters = `${sequence.slice(2, -1)};`
		.replace(/([345]8:2):\d*(:\d+:\d+:\d+)/g, '$1$2')
		.replace(/\b4:(\d)/g, (_, shape: string) => (shape === '0' ? '24' : '4'))
		.replaceAll(':', ';');
	return [...parameters.matchAll(/[345]8;(?:5;\d+|2;\d+;\d+;\d+);|\d*;/g)]
		.map(([part]) => part.slice(0, -1).replace(/^0+(?=\d)/, '') || '0')
		.flatMap((part): readonly (string | number)[] => translated[part] ?? (known.test(part) ? [part] : []))
		.map(part => `\x1b[${part}m`)
		.join('');
}

/** Ink would give a cell to a character that takes none. */
const withoutInvisibles = (text: string): string =>
	isNarrow(text)
		? text
		: graphemes(text)
				.filter(each => each === '\n' || graphemeWidth(each) > 0)
				.join('');

/** A text in the form that Ink measures and styles rightly. */
export function toInk(text: string, {cut}: Glyphs): string {
	// Ink calls this for every text of every frame, and most need nothing.
	if (cut === '…' && isNarrow(text.replace(usualSequences, ''))) return text;
	const parts = splitAtColors(cut === '…' ? text : text.replaceAll('…', ownEllipsis));
	return parts.map((part, index) => (index % 2 === 1 ? knownSequences(part) : withoutInvisibles(part))).join('');
}

/** Ink's frame as this terminal should get it. */
export function fromInk(frame: string, {cut}: Glyphs): string {
	const blinking = frame.replaceAll('\x1b[53m', '\x1b[5m').replaceAll('\x1b[55m', '\x1b[25m');
	return cut === '…' ? blinking : blinking.replaceAll('…', cut).replaceAll(ownEllipsis, '…');
}
