import fc from 'fast-check';
import {expect, test} from 'vitest';
import {cancel} from '../../source/engine/front-end.js';
import {seeded} from '../support/seeded.js';
import {walk} from '../support/walk.js';
import {block, item} from '../support/workspace.js';

const small = fc.nat(5);
const anyStep = fc.record({
	kind: fc.constantFrom('var', 'var', 'select', 'yesno', 'checkbox', 'radio', 'multiselect', 'command'),
	gate: fc.constantFrom(undefined, 'askwhen', 'askwhen', 'when'),
	isInner: fc.boolean(),
	isOnPage: small.map(number => number > 3),
	tested: small,
	isNegated: fc.boolean(),
	source: fc.option(small, {nil: undefined, freq: 4}),
	isPreset: small.map(number => number === 3),
});

const valuesOf = kind => (['yesno', 'checkbox'].includes(kind) ? ['no', 'yes'] : ['a', 'b', 'c']);

/** A wizard whose conditions and derived defaults each depend on an earlier question. */
function wizardOf(steps) {
	const questions = [];
	const presets = [];
	const blocks = steps.map(({kind, gate, isInner, isOnPage, tested, isNegated, source, isPreset}, index) => {
		const name = `q${index}`;
		const [decider, from] = [tested, source].map(number => questions[number % questions.length]);
		const test = decider && `${decider.name} ${isNegated ? '!=' : '=='} ${valuesOf(decider.kind)[1]}`;
		const condition = gate && test ? {[gate]: test} : {};
		const keys = {
			name,
			label: name,
			type: kind === 'yesno' ? 'var | ask' : kind,
			...(isInner || kind === 'radio' ? {} : condition),
		};
		const around = isOnPage && kind !== 'command' ? 'menu' : 'wizard';
		const bare = ([only]) => (around === 'menu' ? block(around, {}, only) : only);
		const wrapped = (...items) => (isInner || kind === 'radio' ? block(around, condition, ...items) : bare(items));
		if (kind === 'command') return wrapped(item({...keys, type: 'progress', command: name}));
		questions.push({name, kind});
		if (isPreset) presets.push(`${name}=${valuesOf(kind)[1]}\n`);
		if (kind === 'radio')
			return wrapped(
				...valuesOf(kind).map(value =>
					item({...keys, type: value === 'a' ? 'radio | selected' : kind, default: value}),
				),
			);
		if (kind.endsWith('select')) keys.choices = 'a | b | c';
		if (kind === 'checkbox') keys.default = 'yes';
		if (from) keys.defaultfrom = `${kind} $RM_${from.name}`;
		return wrapped(item(keys));
	});
	const end = [item({name: 'go', type: 'review'}), item({type: 'progress', command: 'install'})];
	return {text: `exitafterauto\n${block('wizard', {type: 'auto'}, ...blocks, ...end)}`, answers: presets.join('')};
}

/** What a `defaultfrom` prints: something that depends on its source, and suits its item. */
function read(script) {
	const [kind, source = ''] = script.split(' ');
	const values = valuesOf(kind);
	return kind === 'var' && source !== 'b' ? `${source}+` : values[(source.codePointAt(0) || 0) % values.length];
}

/** Enter on a question, with the value as its box would give it back. */
const enter = ({kind, value}) => (kind === 'review' ? 'yes' : value);

/** A user who follows `moves`, and then presses Enter to the end. `choices` are the edits that were made. */
function wanderer(moves) {
	const choices = new Map();
	let edited;
	function ask(question) {
		const {kind, item: step, page, editable, answers, ways} = question;
		const move = moves.shift() ?? 0;
		const isEdit = edited === step.name;
		edited = undefined;
		if (kind === 'failure') return move % 2 && ways.includes('back') ? 'back' : 'retry';
		if (move % 4 === 1 && page.step.escape === 'back') return cancel;
		if (kind === 'review' && move > 0 && editable.length > 0) {
			const row = editable[move % editable.length];
			[edited] = answers[row];
			return String(row);
		}
		if (kind === 'review' || move % 4 < 2) return enter(question);
		const values = valuesOf(kind);
		const value = values[(move >> 2) % values.length];
		if (value !== question.value) choices.set(step.name, {value, isEdit});
		return value;
	}
	return {ask, choices, fails: () => (moves.shift() ?? 0) % 3 > 0};
}

/**
 * A user who makes the same choices, and never goes back. The review serves for an edit that was made there, and for a
 * choice that happened to be the default, since that follows a source which the review changes.
 */
function straight(choices) {
	const open = new Set([...choices].flatMap(([name, {isEdit}]) => (isEdit ? name : [])));
	let edited;
	return question => {
		const {kind, item: step, editable, answers, page} = question;
		const choice = choices.get(step.name)?.value;
		if (edited === step.name) open.delete(step.name);
		else if (choice === question.value) open.add(step.name);
		// A choice on a branch that has been abandoned since does not count, so it is not made again.
		const isAsked = name => page.step.progress.rows().some(row => row.title === name && row.state === 'done');
		const isWanted = name => open.has(name) && (choices.get(name).isEdit || isAsked(name));
		const row = kind === 'review' ? editable.find(each => isWanted(answers[each][0])) : undefined;
		edited = answers?.[row]?.[0];
		return row === undefined ? (choice ?? enter(question)) : String(row);
	};
}

const anyMoves = fc.noBias(fc.array(fc.nat(23), {minLength: 10, maxLength: 60, size: 'max'}));

test('any walk gives the commands what a straight walk gives them, and so do its saved answers', async () => {
	const property = fc.asyncProperty(fc.array(anyStep, {minLength: 3, maxLength: 7}), anyMoves, async (steps, moves) => {
		const {text, answers} = wizardOf(steps);
		const user = wanderer([...moves]);
		const winding = await walk(text, {...user, answers, read});
		expect(winding.status).toBe(0);
		// A command on the way keeps the answers before it out of the review, so an earlier edit there cannot be repeated.
		const hasEdit = [...user.choices.values()].some(choice => choice.isEdit);
		const direct = await walk(text, {ask: straight(user.choices), answers, read});
		if (!hasEdit || winding.ran.length === 1) expect(winding.ran).toEqual(direct.ran);

		// A saved file also presets the questions that come after a command.
		const known = ({script, ...values}) => [
			script,
			Object.entries(values)
				.filter(([name]) => script === 'install' || name < script)
				.sort(),
		];
		const unattended = await walk(text, {answers: winding.saved, read});
		expect(unattended.ran.map(known)).toEqual(winding.ran.map(known));
	});
	await fc.assert(property, seeded(300));
});
