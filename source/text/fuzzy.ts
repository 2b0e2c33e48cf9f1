import fuzzysort from 'fuzzysort';

type Candidate<Entry> = {readonly entry: Entry; readonly text: string; readonly folded: string};

// Scoring more matches than this takes longer than the pause between two keys.
const mostToScore = 1500;

/** Without case and accents. */
const fold = (text: string): string =>
	(/[^ -~]/.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text).toLowerCase();

function hasInOrder(text: string, letters: readonly string[]): boolean {
	let position = 0;
	return letters.every(letter => {
		position = text.indexOf(letter, position) + 1;
		return position > 0;
	});
}

/** A quick order for very many matches: the query itself, then what starts with it, then what holds it. */
function roughlyRanked<Entry>(matches: readonly Candidate<Entry>[], query: string): Candidate<Entry>[] {
	const ranks: Candidate<Entry>[][] = [[], [], [], []];
	for (const match of matches) {
		const place = match.folded.indexOf(query);
		const atStart = match.folded.length === query.length ? 0 : 1;
		ranks[place === 0 ? atStart : place > 0 ? 2 : 3]?.push(match);
	}
	return ([] as Candidate<Entry>[]).concat(...ranks);
}

/** Makes a search over `entries`. It finds those that hold each typed word's letters in order, the best first. */
export function fuzzySearch<Entry>(
	entries: readonly Entry[],
	textOf: (entry: Entry) => string,
): (query: string) => readonly Entry[] {
	let candidates: Candidate<Entry>[] | undefined;
	return typed => {
		const query = fold(typed.trim());
		if (query === '') return entries;
		candidates ??= entries.map(entry => {
			const text = textOf(entry);
			return {entry, text, folded: fold(text)};
		});
		const words = query.split(/\s+/).map(word => [...word]);
		const matches = candidates.filter(({folded}) => words.every(letters => hasInOrder(folded, letters)));
		if (matches.length > mostToScore) return roughlyRanked(matches, query).map(match => match.entry);
		const scored = fuzzysort.go(query, matches, {key: 'text', limit: 0, threshold: 0});
		const scores = new Map(scored.map(result => [result.obj, result.score]));
		// Sorted here, since fuzzysort shuffles equal matches.
		return matches.sort((a, b) => (scores.get(b) ?? -1) - (scores.get(a) ?? -1)).map(match => match.entry);
	};
}
