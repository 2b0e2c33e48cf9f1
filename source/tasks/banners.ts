const ornament = '[-=*#~_+/─━═—–<>@ ]';
const ruleLine = new RegExp(`^${ornament}{3,}$`);
const decorated = new RegExp(`^(${ornament}*)(.*?[^-=*#~_+/─━═—–<>@ ])(${ornament}*)$`);
// A banner with one of these words ends the present heading, and starts none.
const notAboutTasks =
	/variab|\bvars\b|setting|configuration|options|parameters|flags|do not|end of|copyright|licen[cs]e/i;
const closing = /^end(?![ -](?:to|2|user)\b)\b|(?<!\b(?:front|back|to)[ -])\bends?(?: here)?\)?$/i;

/** Whether a line is only ornament. */
export const isRule = (line: string): boolean => line.length < 400 && ruleLine.test(line.replaceAll(' ', ''));

/** A text without the ornaments at its ends. */
export const undecorated = (line: string): string => (line.length < 400 && decorated.exec(line)?.[2]) || '';

/** The title in a line such as `--- Build ---`. */
export function bannerTitle(line: string): string | undefined {
	const [, before = '', title, after = ''] = (line.length < 400 && decorated.exec(line)) || [];
	const [left, right] = [before.replace(/^#+| /g, ''), after.replaceAll(' ', '')];
	const isOpened = left.length >= 3 || (left.length === 2 && /[=─━═—*]/.test(left));
	return isOpened || right.length >= 3 || (before.trim() !== '' && right.length >= 2) || /^#.* #$/.test(line)
		? title
		: undefined;
}

const isShort = (text: string, words: number): boolean => text.split(' ').length <= words && !/[.:=]/.test(text);

/** What a run of comment lines says: perhaps a heading, and after that the lines that may describe a task. */
export type Comments = {readonly heading?: string; readonly lines: readonly string[]};

/** Finds the banner in a run of comment lines. `standsAlone` tells that a blank line follows them. */
export function readComments(all: readonly string[], standsAlone: boolean): Comments {
	let heading: string | undefined;
	let lines: string[] = [];
	for (const [index, line] of all.entries()) {
		const text = undecorated(line);
		const [above = '', below] = [all[index - 1], all[index + 1]];
		const isLast = below === undefined && standsAlone;
		const isBoxed = lines.length === 0 && (isRule(below ?? '') || (isRule(above) && isLast));
		const isEmphasised = line.startsWith('###') && (isLast || text === text.toUpperCase() || /^\p{Lu}\S*$/u.test(text));
		const title = isRule(line) ? undefined : (bannerTitle(line) ?? (isBoxed || isEmphasised ? text : undefined));
		if (title)
			heading = title.length > 50 || notAboutTasks.test(title) || closing.test(title) ? '' : title.replace(/:$/, '');
		if (title || isRule(line)) lines = [];
		else lines.push(line);
	}
	return {heading, lines};
}

/** The heading in a comment of a few words that a blank line separates from the next task. */
export function loneHeading([line = '', ...more]: readonly string[]): string | undefined {
	const text = undecorated(line);
	if (more.length === 0 && isShort(text, 4) && closing.test(text)) return undefined;
	return more.length === 0 && /^\p{Lu}/u.test(text) && isShort(text, 4) && !notAboutTasks.test(text) ? text : undefined;
}
