import fuzzysort from 'fuzzysort';
import {asCode} from './markup.js';
import {halfWidth, splitAtColors} from './width.js';

/** The searchable texts of an entry. A `name` matches a word's letters in order, and a `note` only the whole word. */
export type Searched<Entry> = {
	readonly name: (entry: Entry) => string;
	readonly note: (entry: Entry) => string;
	/** Whether the entry ranks above others that match equally well. */
	readonly isFavored?: (entry: Entry) => boolean;
	/** Whether the entry ranks above all that are not near, however well those match. */
	readonly isNear?: (entry: Entry) => boolean;
};

// Scoring more matches than this takes longer than the pause between two keys.
const mostToScore = 1500;

// Unicode does not take these apart into a letter and an accent.
const bareLetters: Readonly<Record<string, string>> = {đ: 'd', ð: 'd', ħ: 'h', ı: 'i', ł: 'l', ø: 'o', ŧ: 't'};

const withoutAccents = (text: string): string =>
	text
		.normalize('NFD')
		.replace(/[\u0300-\u036f]/g, '')
		.replace(/[đðħıłøŧ]/g, letter => bareLetters[letter] ?? letter);
const isPlain = (text: string): boolean => !/[^ -~]/.test(text);

/** Removes case, accents and full-width forms from a text. */
const fold = (text: string): string =>
	isPlain(text) ? text.toLowerCase() : withoutAccents(halfWidth(text).toLowerCase());

/** Like `fold`, for a text that is searched without regard to case: a plain one need not be copied. */
const searchable = (text: string): string => (isPlain(text) ? text : fold(text));

const wordsOf = (query: string): string[] => fold(query).match(/\S+/g) ?? [];

const lettersOf = (text: string): string[] => text.split('').map(asCode);

/** Tests whether a text has a word's letters in order. */
function inOrder(word: string): (text: string) => boolean {
	const [first, ...others] = lettersOf(word);
	const pattern = first + others.map(letter => `[^${letter}]*${letter}`).join('');
	// Trying each first letter is the faster way, but its time grows with the square of a text's length.
	const [fromAny, fromFirst] = [new RegExp(pattern, 'i'), new RegExp(`^[^${first}]*${pattern}`, 'i')];
	return text => (text.length < 200 ? fromAny : fromFirst).test(text);
}

const asWhole = (word: string): RegExp => new RegExp(lettersOf(word).join(''), 'i');

/** A quick order for very many matches: the query itself, then what starts with it, then what holds it. */
function roughlyRanked(places: readonly number[], names: readonly string[], query: string): number[] {
	const ranks: number[][] = [[], [], [], []];
	const whole = asWhole(query);
	for (const place of places) {
		const name = names[place] as string;
		const index = name.search(whole);
		ranks[index === 0 ? Number(name.length > query.length) : index > 0 ? 2 : 3]?.push(place);
	}
	return ([] as number[]).concat(...ranks);
}

function ranked(places: readonly number[], nameAt: (place: number) => string, query: string): readonly number[] {
	if (places.length < 2) return places;
	const scored = fuzzysort.go(
		query,
		places.map(place => ({place, name: nameAt(place)})),
		{key: 'name', limit: 0, threshold: 0},
	);
	const scores = new Map(scored.map(({obj, score}) => [obj.place, score]));
	// Sorted here, since fuzzysort shuffles equal matches.
	return places.toSorted((a, b) => (scores.get(b) ?? -1) - (scores.get(a) ?? -1));
}

/** Classifies a match: scattered or whole, and whether at the name's start or end. The name's length does not count. */
function kindOfMatch(name: string, word: string): string {
	const index = name.toLowerCase().indexOf(word);
	return index < 0 ? 'pieces' : `${index === 0} ${(name[index + word.length] ?? ' ') === ' '}`;
}

/** Moves each favored match ahead of the other matches of the same class. */
function lifted(places: readonly number[], favored: readonly number[], kindAt: (place: number) => string): number[] {
	const result = [...places];
	for (const place of favored.toReversed()) {
		const kind = kindAt(place);
		const first = result.findIndex(other => kindAt(other) === kind);
		result.splice(first, 0, ...result.splice(result.indexOf(place), 1));
	}
	return result;
}

export type Finder<Entry> = {
	/** Returns the matches: first those that match by name, best first, and then the others. */
	readonly search: (query: string) => readonly Entry[];
	/** Prepares `count` more entries for the first search, and tells whether any remain. */
	readonly prepare: (count: number) => boolean;
};

export function fuzzySearch<Entry>(entries: readonly Entry[], searched: Searched<Entry>): Finder<Entry> {
	// The arrays get their full length at once, since growing them would copy them many times.
	const [names, notes] = [new Array<string>(entries.length), new Array<string>(entries.length)];
	let prepared = 0;

	function prepare(count: number): boolean {
		for (const end = Math.min(entries.length, prepared + count); prepared < end; prepared++) {
			names[prepared] = searchable(searched.name(entries[prepared] as Entry));
			const note = searched.note(entries[prepared] as Entry);
			notes[prepared] = note && searchable(note);
		}
		return prepared < entries.length;
	}

	/** A longer query can only match fewer, so the next search starts from these. */
	let last: {readonly query: string; readonly places: readonly number[]} | undefined;

	const {isFavored, isNear} = searched;
	const nearFirst = (found: readonly Entry[]): readonly Entry[] =>
		!isNear || found.every(isNear) ? found : [...found.filter(isNear), ...found.filter(entry => !isNear(entry))];

	function search(typed: string): readonly Entry[] {
		const words = wordsOf(typed.slice(0, 200));
		const query = words.join(' ');
		if (query === '') return nearFirst(entries);
		prepare(entries.length);
		const patterns = words.map(word => ({isInName: inOrder(word), note: asWhole(word)}));
		const [all, byName, byNote]: [number[], number[], number[]] = [[], [], []];
		const from = last && query.startsWith(last.query) ? last.places : undefined;
		for (let index = 0; index < (from ?? entries).length; index++) {
			const place = from ? (from[index] as number) : index;
			let list: number[] | undefined = byName;
			for (let word = 0; word < patterns.length && list; word++) {
				if (patterns[word]?.isInName(names[place] as string)) continue;
				list = notes[place] && patterns[word]?.note.test(notes[place] as string) ? byNote : undefined;
			}
			if (list?.push(place)) all.push(place);
		}
		last = {query, places: all};
		const nameAt = (place: number): string => names[place] as string;
		const best = byName.length > mostToScore ? roughlyRanked(byName, names, query) : ranked(byName, nameAt, query);
		const favored = isFavored ? byName.filter(place => isFavored(entries[place] as Entry)) : [];
		const kindAt = (place: number): string => words.map(word => kindOfMatch(nameAt(place), word)).join();
		return nearFirst(
			lifted(best, favored, kindAt)
				.concat(byNote)
				.map(place => entries[place] as Entry),
		);
	}

	return {search, prepare};
}

/** The indexes of a word's letters in a text: those of the whole word if it occurs, or else the earliest ones. */
function placesOf(word: string, text: string, isWhole: boolean): number[] {
	const start = text.indexOf(word);
	if (start >= 0) return word.split('').map((_, offset) => start + offset);
	const places: number[] = [];
	for (const letter of isWhole ? [] : word.split('')) places.push(text.indexOf(letter, (places.at(-1) ?? -1) + 1));
	return places.includes(-1) ? [] : places;
}

/** A line with the letters that a query matches put through `mark`. */
export function markMatches(
	line: string,
	query: string,
	mark: (text: string) => string,
	{isWhole = false} = {},
): string {
	if (query.trim() === '' || line.length > 2000) return line;
	// Each character keeps its place, and a colour sequence matches nothing.
	const folded = splitAtColors(line)
		.map((part, index) =>
			index % 2 ? '\0'.repeat(part.length) : part.replace(/[^\ud800-\udfff]/g, each => fold(each).charAt(0) || '\0'),
		)
		.join('');
	const places = new Set(wordsOf(query).flatMap(word => placesOf(word, folded, isWhole)));
	return line.replace(/\P{M}\p{M}*/gsu, (letter, index: number) => (places.has(index) ? mark(letter) : letter));
}
