const endsSentence = /(?<!\b(?:e\.g|i\.e|etc|vs))[.!?](?=\s+\P{Ll}|$)|[。！？]/u;
const startsSentence = /^(?:$|\p{Lu}|[-*>$@]|\d+[.)]\s|\w+:(?:\s|$))/u;
const isUnfinished = /(?:,|\b(?:an?|the|and|or|of|to|for|from|in|into|on|with|by|via|using|that|is|are))$|\([^)]*$/;
const continues = /^(?:and|or|but|so|of|to|for|from|in|into|on|with|without|by|via|using|that|which|because)\b|^\(/;
const wrappedLength = 70;

/**
 * The first sentence of a comment's lines. People often end a sentence with only a line break, so a line is joined to
 * the next only on a sign that it goes on. A first line that ends in a full stop is kept whole.
 */
export function firstSentence(all: readonly string[]): string {
	const lines = all.map(line => line.trim());
	const [first = '', ...rest] = lines.slice(Math.max(0, lines.findIndex(Boolean)));
	if (/[.!?。！？]$/.test(first)) return first;
	const blank = rest.indexOf('');
	const paragraph = blank < 0 ? rest : rest.slice(0, blank);
	// Someone who writes capitals and full stops starts no sentence in lower case.
	const isProse = /^\p{Lu}/u.test(first) && paragraph.some(line => endsSentence.test(line));
	const end = paragraph.findIndex((line, index) => {
		const before = paragraph[index - 1] ?? first;
		if (isUnfinished.test(before) && !/^\w+:(?:\s|$)/.test(line)) return false;
		return startsSentence.test(line) || !(isProse || continues.test(line) || before.length >= wrappedLength);
	});
	const further = end < 0 ? paragraph : paragraph.slice(0, end);
	const text = [first, ...further].join(' ');
	const stop = further.length > 0 ? text.search(endsSentence) : -1;
	return stop < 0 ? text : text.slice(0, stop + 1);
}

/** Blanks each comment line that is a note, and the lines that go on from it, so that none joins another sentence. */
export function withoutNotes(lines: readonly string[], isNote: (line: string) => boolean): string[] {
	let isInNote = false;
	return lines.map((line, index) => {
		const before = lines[index - 1] ?? '';
		const text = line.replace(/^#+/, '');
		const goesOn =
			/^(?:\s{2}|\t)/.test(text) ||
			isUnfinished.test(before) ||
			(/^\s*[\p{Ll}(]/u.test(text) && /^\S*\s*\w+:? .* .*[^.!?]$/.test(before));
		isInNote = isNote(line) || (isInNote && goesOn);
		return isInNote ? '' : line;
	});
}
