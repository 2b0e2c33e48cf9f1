import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {expect, test} from 'vitest';
import {manPage} from '../scripts/build/man-page.js';
import {flags} from '../source/cli/flags.js';
import {allItems} from '../source/menufile/items.js';
import {closers, keysOf, openedScopes, openers, separators, typeWords} from '../source/menufile/keywords.js';
import {parse} from '../source/menufile/parse.js';
import {english} from '../source/text/words.js';
import {examplesOf, pages} from './support/manual.js';

const read = path => readFileSync(path, 'utf8');
const within = (folder, ending) =>
	readdirSync(folder, {recursive: true}).flatMap(name => (name.endsWith(ending) ? join(folder, name) : []));
const isTranslation = file => dirname(file) === join('menus', 'words');
const examples = [
	...['menu.conf', ...within('menus', '.conf')].filter(file => !isTranslation(file)).map(file => [file, read(file)]),
	...pages.flatMap(page => examplesOf(page, 'conf').map(text => [page, text])),
];

test.for(examples)('a menufile in %s has no error or warning', ([file, text]) => {
	const {menu, diagnostics} = parse(text, {file, warnings: true, mayHaveHandlers: true});
	expect(diagnostics).toEqual([]);
	expect(menu.items).not.toEqual([]);
});

test('no example calls a program that macOS lacks', () => {
	const programs =
		'free|timeout|setsid|nproc|flock|tac|getent|useradd|lsblk|ip|ss|systemctl|journalctl|apt|apt-get|xdg-open';
	const call = new RegExp(`(?:^|[=:|&;(]|sudo) *(?:${programs})(?: +[^= ]|$).*`, 'gm');
	const blocks = pages.flatMap(page => read(page).match(/^```.*?^```/gms) ?? []);
	expect([...blocks, ...examples.map(([, text]) => text)].flatMap(text => text.match(call) ?? [])).toEqual([]);
});

test.for(within('menus', '.conf').filter(isTranslation))('%s has every built-in word', file => {
	const {menu, diagnostics} = parse(read(file), {file, warnings: true});
	expect(diagnostics).toEqual([]);
	expect(Object.keys(menu.words).sort()).toEqual(Object.keys(english).sort());
});

test('every keyword is documented', () => {
	const page = read('docs/menufile.md');
	const terms = [...page.matchAll(/^\| (.*?) \|/gm)].map(([, cell]) => cell).join();
	const tabled = [
		...keysOf.file,
		...keysOf.item,
		...keysOf.wizard,
		...keysOf.choice,
		...separators,
		...typeWords.keys(),
	];
	expect(tabled.filter(word => !terms.includes(`\`${word}\``))).toEqual([]);
	const structural = [...openers, ...closers, ...openedScopes.keys()];
	expect(structural.filter(word => !new RegExp(`\`(?:begin )?${word}\``).test(page))).toEqual([]);
});

test('every flag is documented, in the man page too', () => {
	const spellings = Object.entries(flags).flatMap(([name, {short}]) => [`--${name}`, ...(short ? [`-${short}`] : [])]);
	const page = read('docs/command-line.md');
	expect(spellings.filter(flag => !new RegExp(`^\\| (?:\`-.\`, )?\`${flag}[\` ]`, 'm').test(page))).toEqual([]);
	const man = manPage('1');
	expect(spellings.filter(flag => !man.includes(`\\fB${flag.replaceAll('-', '\\-')}`))).toEqual([]);
});

test('the tour shows every kind of item', () => {
	const kinds = [...read('source/menufile/menu.ts').matchAll(/readonly kind: ('.*?')[;}]/g)].flatMap(([, list]) =>
		list.match(/\w+/g),
	);
	const {menu} = parse(read('menus/tour.conf'), {file: 'tour.conf'});
	expect(new Set(allItems(menu.items).map(({kind}) => kind))).toEqual(new Set(kinds));
});

const withoutBlocks = page => read(page).replace(/^```.*?^```/gms, '');

/** The anchors that GitHub gives a page's headings. A repeated one gets a number. */
function anchorsOf(page) {
	const slugs = [...withoutBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
		heading
			.toLowerCase()
			.replace(/[^\p{L}\p{N}_ -]/gu, '')
			.replaceAll(' ', '-'),
	);
	return slugs.map((slug, index) => {
		const earlier = slugs.slice(0, index).filter(other => other === slug).length;
		return earlier > 0 ? `${slug}-${earlier}` : slug;
	});
}

test.for(pages)('the links and anchors of %s lead somewhere', page => {
	const links = [...withoutBlocks(page).matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link);
	const isBroken = link => {
		const [path, anchor] = link.split('#');
		const target = path ? join(dirname(page), path) : page;
		return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
	};
	expect(links.filter(isBroken)).toEqual([]);
});
