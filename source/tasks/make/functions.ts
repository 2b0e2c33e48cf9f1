import {basename, dirname, resolve} from 'node:path';
import {matching} from '../folders.js';
import {stemOf, unknown, wordsOf} from './syntax.js';

export const each = (text: string, change: (word: string) => string | string[]): string =>
	wordsOf(text)
		.flatMap(word => (word.includes(unknown) ? unknown : change(word)))
		.join(' ');

export const substitute = (from: string, to: string, text: string): string =>
	each(text, word => {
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
	addprefix: (prefix, text) => each(text, word => prefix.trim() + word),
	addsuffix: (suffix, text) => each(text, word => word + suffix.trim()),
	filter: (patterns, text) => each(text, word => (matchesAny(patterns, word) ? word : [])),
	'filter-out': (patterns, text) => each(text, word => (matchesAny(patterns, word) ? [] : word)),
	dir: text => each(text, word => word.replace(/[^/]*$/, '') || './'),
	notdir: text => each(text, word => (word.endsWith('/') ? '' : basename(word))),
	basename: text => each(text, word => word.replace(/\.[^./]*$/, '')),
	abspath: text => each(text, word => resolve(folder, word)),
	realpath: text => each(text, word => resolve(folder, word)),
	wildcard: text => each(text, word => matching(word, folder)),
	shell: text => (text.trim() === 'pwd' ? folder : /^dirname [^\s|;]+$/.test(text) ? dirname(text.slice(8)) : unknown),
});
