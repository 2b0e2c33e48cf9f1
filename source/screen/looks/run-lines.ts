import type {CommandResult} from '../../engine/front-end.js';
import {plainLine} from '../../text/sanitize.js';
import {spaces, truncate, widest, widthOf} from '../../text/width.js';
import {wrapLine} from '../../text/wrap.js';
import type {ScreenServices} from '../context.js';
import type {ColorScheme} from './color-schemes.js';
import {type Style, styled} from './style.js';
import {withTime} from './verdict.js';

/** The lines that a look puts around what is printed on the user's own screen. Ink does not draw them. */
export type RunLines = {
	/** Above a command's output, on the full screen. */
	heading(title: string, screen: ScreenServices): string[];
	/** Below a command's output: how the command ended. */
	closing(result: CommandResult, screen: ScreenServices): string;
	/** What to press to go on. */
	prompt(screen: ScreenServices): string;
	/** The last lines of a wizard that has finished: a mark, and any text in a frame. */
	outro(text: string, screen: ScreenServices): string[];
};

const widestRule = 120;

/** The default look's lines. */
export function runLines({accent, strong, dim, error, success}: ColorScheme, hasColors: boolean): RunLines {
	const inStyle = (style: Style, text: string): string => styled(hasColors ? style : {...style, color: ''}, text);
	return {
		heading(title, {size, glyphs}) {
			const label = truncate(plainLine(title), Math.max(1, size.columns - 3), glyphs.cut);
			const rule = glyphs.horizontal.repeat(Math.max(0, Math.min(size.columns - 1, widestRule)));
			return [`${inStyle(accent, glyphs.more)} ${inStyle(strong, label)}`, inStyle(dim, rule)];
		},
		closing(result, {glyphs, say}) {
			const sentence = (words: string): string => `${withTime(words.replace(/[.。]$/, ''), result, say)}.`;
			if (result.wasStopped) return `${inStyle(dim, '-')} ${sentence(say('task-stopped'))}`;
			if (result.status === 0) return `${inStyle(success, glyphs.tick)} ${sentence(say('finished'))}`;
			return inStyle(error, `${glyphs.cross} ${sentence(say('pause-failed', {status: result.status}))}`);
		},
		prompt: ({size, glyphs, say}) => inStyle(strong, truncate(say('pause'), Math.max(1, size.columns - 1), glyphs.cut)),
		outro(text, {size, glyphs, say}) {
			const mark = `${inStyle(success, glyphs.tick)} ${inStyle(strong, say('finished'))}`;
			if (text === '') return [mark];
			const room = Math.max(1, size.columns - 5);
			const rows = text
				.replaceAll('\t', '    ')
				.split('\n')
				.flatMap(line => wrapLine(line, room, false));
			const width = widest(rows, room);
			const rule = glyphs.horizontal.repeat(width + 2);
			const [topLeft, topRight, bottomLeft, bottomRight] = glyphs.corners;
			const side = inStyle(dim, glyphs.vertical);
			// The sides would break a URL or a key that is to be copied. So the terminal wraps a word that is too long.
			const framed = (row: string): string =>
				widthOf(row) > width ? row : `${side} ${row}${spaces(width - widthOf(row))} ${side}`;
			return [
				mark,
				inStyle(dim, topLeft + rule + topRight),
				...rows.map(framed),
				inStyle(dim, bottomLeft + rule + bottomRight),
			];
		},
	};
}
