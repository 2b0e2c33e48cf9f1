import {existsSync, readdirSync, readFileSync} from 'node:fs';

type Manifest = {name: string; version: string; license: string; author?: string | {name: string}};

function noticeOf(folder: string): string {
	const {name, version, license, author}: Manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
	const own = readdirSync(folder).filter(file => /^licen[cs]e/i.test(file));
	// meow bundles packages itself, and Yarn's are published without the licence of their repository.
	const files = [...own, 'build/licenses.md'].map(file => `${folder}/${file}`).filter(existsSync);
	if (name.startsWith('@yarnpkg/')) files.push('scripts/build/yarn-license.txt');
	const texts = files.map(file => readFileSync(file, 'utf8').trim());
	if (texts.length > 0) return `${name} ${version}\n\n${texts.join('\n\n')}`;
	if (license !== 'MIT') throw new Error(`${name} has no licence text`);
	// Published without its licence file: the MIT terms, under its author's name.
	const terms = readFileSync('license', 'utf8').replace(
		/^Copyright.*/m,
		`Copyright (c) ${typeof author === 'object' ? author.name : (author ?? `the authors of ${name}`)}`,
	);
	return `${name} ${version}\n\n${terms.trim()}`;
}

/** The licences of the packages that the given files belong to. */
export function notices(paths: readonly string[]): string {
	const folders = new Set(paths.flatMap(path => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
	return `${['inkmenu bundles these packages.', ...[...folders].sort().map(noticeOf)].join(`\n\n${'-'.repeat(79)}\n\n`)}\n`;
}
