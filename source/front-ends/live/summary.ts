import type {CommandResult} from '../../engine/front-end.js';
import type {Glyphs} from '../../screen/looks/glyphs.js';
import {verdictOf} from '../../screen/looks/verdict.js';
import {plainLine} from '../../text/sanitize.js';
import {padded, widest} from '../../text/width.js';
import type {Say} from '../../text/words.js';

/** How text for the scrollback is written. */
export type Voice = {readonly glyphs: Glyphs; readonly say: Say; readonly hasColors: boolean};

const codes = {accent: 36, success: 32, error: 31, dim: 2, strong: 1};

/** Ink's chalk is not loaded for lines alone. */
export const painted = (tone: keyof typeof codes | number, text: string, {hasColors}: Voice): string =>
	hasColors ? `\x1b[${typeof tone === 'number' ? tone : codes[tone]}m${text}\x1b[0m` : text;

/** Titles on one line each, and all of one width, unless they are very long. */
export function aligned(titles: readonly string[]): string[] {
	const lines = titles.map(plainLine);
	const width = widest(lines, 32);
	return lines.map(line => padded(line, width));
}

/** A line for each task, with how it has ended. */
export function summaryOf(titles: readonly string[], results: readonly CommandResult[], voice: Voice): string {
	const names = aligned(titles);
	const lines = results.map((result, index) => {
		const {mark, text, tone} = verdictOf(result, voice.glyphs, voice.say);
		return `${painted(tone, mark, voice)} ${names[index]}  ${painted(tone === 'error' ? tone : 'dim', text, voice)}\n`;
	});
	return lines.join('');
}
