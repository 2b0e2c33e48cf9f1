import {readdirSync, readFileSync} from 'node:fs';

export const pages = [
	'readme.md',
	...readdirSync('docs').flatMap(name => (name.endsWith('.md') ? `docs/${name}` : [])),
];

/** The fenced blocks of a page. */
export const blocksOf = page =>
	[...readFileSync(page, 'utf8').matchAll(/^```(.*?)\n(.*?)^```/gms)].map(([, language, text]) => ({language, text}));

export const examplesOf = (page, wanted) =>
	blocksOf(page).flatMap(({language, text}) => (language === wanted ? text : []));
