import {expect, test} from 'vitest';
import {parse} from '../../source/menufile/parse.js';

const faultsOf = text =>
	parse(text, {file: 'm', warnings: true}).diagnostics.map(({line, message}) => `${line}: ${message}`);
const group = (name, names) => `item ${name}\n\ttogether = ${names}\n`;
const many = count => Array.from({length: count}, (_, index) => `t${index}`);
const tasks = names => names.map(name => `item ${name}: true\n`).join('');

test.for([
	[group('dev', 'web | wbe') + tasks(['web']), /^2: no item or task is named "wbe". Did you mean "web"/],
	[group('a', 'a'), /^2: "together" goes in a circle: "a" starts "a"/],
	[`${group('a', 'b')}item b: x\n\ttype = chain\nitem c: x`, /^2: "b" cannot run side by side.*chained/],
	[`${group('a', 'b')}item b\n\ttype = var`, /^2: "b" cannot run side by side/],
	[group('a', ''), /^2: "together" needs the names/],
	['item a: x\n\ttogether = b\nitem b: x', /^2: an item has a "command" or a "together"/],
	['item a\n\ttype = var\n\ttogether = b\nitem b: x', /^3: this item runs no command/],
	['begin wizard\nlabel W\nitem a: x\n\ttype = background\nend', /^4: a wizard's step cannot run in the background/],
	['item a: x\n\ttype = view | background', /^2: "background" does nothing here/],
	[
		group('all', 'some | t64') + group('some', many(64).join('|')) + tasks(many(65)),
		/^2: at most 64 tasks can run at once, and these are 65/,
	],
])('%j is refused', ([text, message]) => {
	expect(faultsOf(text)).toEqual([expect.stringMatching(message)]);
});

test('a circle is named from each of its items', () => {
	expect(faultsOf(group('a', 'b') + group('b', 'a'))[0]).toMatch(/^2: .*"b" starts "a" starts "b"/);
});

test('two groups may share a task, and a name may be that of a found task', () => {
	expect(faultsOf(group('all', 'a | b') + group('a', 'c') + group('b', 'c') + tasks(['c']))).toEqual([]);
	expect(faultsOf(`findtasks\n${group('dev', 'web#dev | api#dev')}`)).toEqual([]);
});
