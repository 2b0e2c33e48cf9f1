import fuzzysort from 'fuzzysort';

/** Makes a search over `entries`, which gives the matches for a query with the best first. */
export function fuzzySearch<Entry>(
	entries: readonly Entry[],
	textOf: (entry: Entry) => string,
): (query: string) => readonly Entry[] {
	let index: ReturnType<typeof build> | undefined;
	const build = () =>
		fuzzysort.snapshot(
			entries.map(entry => ({entry, text: textOf(entry)})),
			{key: 'text'},
		);
	return query => {
		if (query.trim() === '') return entries;
		index ??= build();
		return fuzzysort.go(query, index, {limit: 0, threshold: 0}).map(match => match.obj.entry);
	};
}
