/** `text` as one word that a POSIX shell takes literally. */
export const shellQuote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

export const defaultShell = '/bin/sh';

/** Which shell a menufile's `shell` is, without its folder, its `.exe` and its options. */
export const shellNameOf = (shell: string): string =>
	shell
		.toLowerCase()
		.replace(/\s+[-/].*/s, '')
		.replace(/^.*[\\/ ]|\.exe$/gs, '');

/** Whether every shell accepts this as a variable's name. */
export const isShellName = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);

/** A text as one word of a command line, in quotes only if it needs them. */
export const shellWord = (text: string): string => (/^[\w.:@/+,=-]+$/.test(text) ? text : shellQuote(text));

/** A line's words, as a shell would split and unquote them if it expanded nothing. Undefined if a quote is not closed. */
export function splitWords(line: string): string[] | undefined {
	const words: string[] = [];
	let word: string | undefined;
	// Any other backslash is kept, as in a Windows path.
	for (const [piece, single, double, escaped] of line.matchAll(/\s+|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\([\s'"])|./gs)) {
		if (piece === "'" || piece === '"') return undefined;
		if (piece.trim() !== '') word = (word ?? '') + (single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? piece);
		else if (word !== undefined) {
			words.push(word);
			word = undefined;
		}
	}
	return word === undefined ? words : [...words, word];
}

/** A command line with its arguments, for display only. A running command gets its arguments apart from its script. */
export function withArguments(script: string, args: readonly string[] = []): string {
	const words = args.map(shellWord).join(' ');
	const [, start] = /^(.*) "\$@"$/s.exec(script) ?? [];
	if (start === undefined) return words === '' ? script : `set -- ${words}\n${script}`;
	return words === '' ? start : `${start} ${words}`;
}
