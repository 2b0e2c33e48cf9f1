import {basename, dirname, resolve} from 'node:path';
import {matching} from '../../folders.js';
import {stemOf, unknown, wordsOf} from './syntax.js';

export const mapWords = (text: string, change: (word: string) => string | string[]): string =>
	wordsOf(text)
		.flatMap(word => (word.includes(unknown) ? unknown : change(word)))
		.join(' ');

export const substitute = (from: string, to: string, text: string): string =>
	mapWords(text, word => {
		const stem = stemOf(from.trim(), word);
		return stem === undefined ? word : to.trim().replace('%', () => stem);
	});

const matchesAny = (patterns: string, word: string): boolean =>
	wordsOf(patterns).some(pattern => stemOf(pattern, word) !== undefined);

/** The functions that only work on text, or look at the names of files. */
export const functionsIn = (folder: string): Readonly<Record<string, (...all: string[]) => string>> => ({
	strip: text => wordsOf(text).join(' '),
	sort: text => [...new Set(wordsOf(text))].sort().join(' '),
	firstword: text => wordsOf(text)[0] ?? '',
	lastword: text => wordsOf(text).at(-1) ?? '',
	subst: (from, to, text) => (from === '' ? text : text.split(from).join(to)),
	patsubst: substitute,
	addprefix: (prefix, text) => mapWords(text, word => prefix.trim() + word),
	addsuffix: (suffix, text) => mapWords(text, word => word + suffix.trim()),
	filter: (patterns, text) => mapWords(text, word => (matchesAny(patterns, word) ? word : [])),
	'filter-out': (patterns, text) => mapWords(text, word => (matchesAny(patterns, word) ? [] : word)),
	dir: text => mapWords(text, word => word.replace(/[^/]*$/, '') || './'),
	notdir: text => mapWords(text, word => (word.endsWith('/') ? '' : basename(word))),
	basename: text => mapWords(text, word => word.replace(/\.[^./]*$/, '')),
	abspath: text => mapWords(text, word => resolve(folder, word)),
	realpath: text => mapWords(text, word => resolve(folder, word)),
	wildcard: text => mapWords(text, word => matching(word, folder)),
	shell: text => (text.trim() === 'pwd' ? folder : /^dirname [^\s|;]+$/.test(text) ? dirname(text.slice(8)) : unknown),
});
