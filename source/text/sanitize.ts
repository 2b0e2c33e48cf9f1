const hidden = '\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u2028-\\u202e\\u2066-\\u2069';
const suspect = new RegExp(`[\\t${hidden}]`);
const controlString = /(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x9c\n]{0,4096}(?:\x07|\x1b\\|\x9c)/.source;
const controlSequence = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/.source;
const control = new RegExp(`${controlString}|${controlSequence}|[${hidden}]`, 'g');
const escapeSequence = new RegExp(`${controlString}|${controlSequence}`, 'g');

/** Matches a colour (SGR) sequence. */
export const colorSequence = /\x1b\[[\d;:]*m/g;
const wholeColorSequence = /^\x1b\[[\d;:]*m$/;

// One sequence for each attribute: Ink's <Text> reopens its own style after these, but not after `0`.
const reset = [22, 23, 24, 25, 27, 28, 29, 39, 49].map(code => `\x1b[${code}m`).join('');

function expandTabs(text: string): string {
	return text.replace(/([^\t\n]*)(\t|\n|$)/g, (whole, before: string, end: string) =>
		end === '\t' ? before + ' '.repeat(8 - (before.length % 8)) : whole,
	);
}

/** Whether a text has no tab, and nothing that a terminal would obey. */
export const isHarmless = (text: string): boolean => !suspect.test(text);

/** Text with nothing left that a terminal would obey. Line breaks stay. */
export function plainText(text: string): string {
	return suspect.test(text) ? expandTabs(text.replace(control, '')) : text;
}

/** A command's output without its colours, links and other escape sequences. Every other character stays. */
export const uncolored = (text: string): string => text.replace(escapeSequence, '');

/** Like `plainText`, on one line. */
export const plainLine = (text: string): string => plainText(text.replace(/\r\n|[\t\n\r]/g, ' '));

/** Like `plainText`, but colours stay, and end with the text. */
export function coloredText(text: string): string {
	if (!suspect.test(text)) return text;
	const kept = text.replace(control, sequence => {
		if (!wholeColorSequence.test(sequence)) return '';
		return sequence.replace(/^\x1b\[0*m/, reset).replace(/^\x1b\[0+;/, `${reset}\x1b[`);
	});
	return expandTabs(kept) + (kept.includes('\x1b') ? reset : '');
}

/** Quotes a user's text for a message: on one line, without control characters, and cut if it is long. */
export function quoted(text: string): string {
	const line = plainLine(text.slice(0, 200));
	return `"${line.length > 60 ? `${line.slice(0, 57)}...` : line}"`;
}
