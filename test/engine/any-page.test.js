import fc from 'fast-check';
import {expect, test} from 'vitest';
import {cancel} from '../../source/engine/front-end.js';
import {block, item} from '../support/menu-text.js';
import {seeded} from '../support/seeded.js';
import {walk} from '../support/walk.js';

const small = fc.nat(5);
const anyField = fc.record({
	kind: fc.constantFrom('var', 'var', 'var | password | confirm', 'select', 'yesno', 'checkbox', 'command'),
	gate: fc.constantFrom(undefined, undefined, 'askwhen', 'when'),
	tested: small,
	source: fc.option(small, {nil: undefined, freq: 2}),
});
const anyPage = fc.noBias(fc.array(anyField, {minLength: 1, maxLength: 5}));
const anyMoves = fc.noBias(fc.array(fc.nat(239), {minLength: 10, maxLength: 60, size: 'max'}));

const valuesOf = kind => (['yesno', 'checkbox'].includes(kind) ? ['no', 'yes'] : ['a', 'b', 'c']);

/** A wizard with two pages. Conditions and derived defaults each depend on an earlier field. */
function wizardOf(pages) {
	const above = [{name: 'first', kind: 'var'}];
	const blocks = pages.map((fields, page) => {
		const items = fields.map(({kind, gate, tested, source}, index) => {
			const name = `f${page}${index}`;
			if (kind === 'command') return item({name, type: 'progress', command: 'try'});
			const [decider, from] = [tested, source].map(number => above[number % above.length]);
			const keys = {
				name,
				label: name,
				type: kind === 'yesno' ? 'var | ask' : kind,
				...(gate && {[gate]: `${decider.name} != ${valuesOf(decider.kind)[1]}`}),
			};
			if (kind.startsWith('var')) keys.pattern = '[abc]?';
			if (kind === 'select') keys.choices = 'a | b | c';
			if (kind === 'checkbox') keys.default = 'yes';
			if (from) keys.defaultfrom = `${kind.split(' ')[0]} $RM_${from.name}`;
			above.push({name, kind});
			return item(keys);
		});
		return block('menu', {name: `page${page}`}, ...items);
	});
	const [first, go] = [item({name: 'first', type: 'var'}), item({name: 'go', type: 'review'})];
	const steps = [first, ...blocks, go, item({type: 'progress', command: 'install'})];
	return `exitafterauto\n${block('wizard', {type: 'auto', onfail: 'undo'}, ...steps)}`;
}

function read(script) {
	const [kind, source = ''] = script.split(' ');
	return valuesOf(kind)[(source.codePointAt(0) || 0) % valuesOf(kind).length];
}

/** A user who follows `moves`, and then mends what is wrong and continues. `shown` is what the open page last showed. */
function wanderer(moves) {
	const user = {shown: {}, review: [], ask, fill};
	function ask({kind, value, page, editable, answers}) {
		const move = moves.shift() ?? 0;
		if (move % 5 === 1 && page.step.escape === 'back') return cancel;
		if (kind !== 'review') return move === 0 ? value : valuesOf(kind)[move % 3];
		user.review = answers;
		return move > 0 ? String(editable[move % editable.length]) : 'yes';
	}
	function fill({page, rows, cursor}) {
		const move = moves.shift();
		const {text, refusal} = rows[cursor];
		const typed =
			text && (move === undefined ? (refusal ? 'a' : text.value) : ['a', 'b', 'wrong', text.value][move % 4]);
		const fields = rows.filter(({role}) => ['text', 'switch', 'box'].includes(role));
		user.shown = Object.fromEntries(
			fields.map(row => [
				row.item.name,
				row === rows[cursor] && text ? typed : (row.text?.value ?? page.variables.get(row.item.name)),
			]),
		);
		const open = rows.findIndex(({role}, index) => index > cursor && role !== 'action');
		if (move === undefined && rows[cursor].role === 'repeat')
			return {action: 'enter', typed: rows[cursor - 1].text.value};
		if (move === undefined) return open < 0 ? {action: 'enter'} : {action: 'move', row: open, typed};
		const row = (move >> 2) % rows.length;
		const actions = [{action: 'back'}, {action: 'enter'}, {action: 'move', distance: -1}, {action: 'move', row}];
		return {typed, ...(actions[move % 7] ?? {action: rows[row].text ? 'move' : 'open', row})};
	}
	return user;
}

test('on any page, a command gets what the rows show, and the saved answers repeat the run', async () => {
	let tries = 0;
	const property = fc.asyncProperty(fc.tuple(anyPage, anyPage), anyMoves, async (pages, moves) => {
		const text = wizardOf(pages);
		const user = wanderer([...moves]);
		function fails(script, values) {
			expect(Object.values(values)).not.toContain('wrong');
			if (script !== 'try') return false;
			tries++;
			expect(Object.fromEntries(Object.keys(user.shown).map(name => [name, values[name]]))).toEqual(user.shown);
			return false;
		}
		const winding = await walk(text, {ask: user.ask, fill: user.fill, read, fails});
		expect(winding.status).toBe(0);
		const {script, ...installed} = winding.ran.at(-1);
		expect(script).toBe('install');
		for (const [name, shown] of user.review)
			if (/^[abc]$/.test(shown)) expect([name, installed[name]]).toEqual([name, shown]);
		const answers = Object.entries(installed).map(([name, value]) => `${name}=${value}\n`);
		const unattended = await walk(text, {
			answers: winding.saved + answers.filter(line => !winding.saved.includes(line.split('=')[0])).join(''),
			read,
		});
		expect(unattended.ran).toEqual([winding.ran.at(-1)]);
	});
	await fc.assert(property, seeded(100));
	expect(tries).toBeGreaterThan(5);
});
