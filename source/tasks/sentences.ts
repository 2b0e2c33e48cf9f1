const endsSentence = /(?<!\b(?:e\.g|i\.e|etc|vs))[.!?](?=\s+\P{Ll}|$)|[。！？]/u;
const startsSentence = /^(?:$|\p{Lu}|[-*>$@]|\d+[.)]\s|\w+:\s)/u;
const isUnfinished = /(?:,|\b(?:an?|the|and|or|of|to|for|from|in|into|on|with|by|via|using))$|^.{70}/;

/**
 * The first sentence of a comment's lines. People often end a sentence with only a line break.
 * A first line that ends in a full stop is kept whole.
 */
export function firstSentence(all: readonly string[]): string {
	const lines = all.map(line => line.trim());
	const [first = '', ...rest] = lines.slice(Math.max(0, lines.findIndex(Boolean)));
	if (/[.!?。！？]$/.test(first)) return first;
	const end = rest.findIndex(
		(line, index) => line === '' || (startsSentence.test(line) && !isUnfinished.test(rest[index - 1] ?? first)),
	);
	const further = end < 0 ? rest : rest.slice(0, end);
	const text = [first, ...further].join(' ');
	const stop = further.length > 0 ? text.search(endsSentence) : -1;
	return stop < 0 ? text : text.slice(0, stop + 1);
}
