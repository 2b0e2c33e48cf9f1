import fc from 'fast-check';
import {expect, test} from 'vitest';
import {anyMenu, anyMoves, machineFor, menuOf, printed, wanderer} from '../support/any-menu.js';
import {seeded} from '../support/seeded.js';
import {secretsInMemory, walk} from '../support/walk.js';

const holds = (check, runs = 250) =>
	fc.assert(
		fc.asyncProperty(anyMenu, anyMoves, (shape, moves) => check(menuOf(shape), moves)),
		seeded(runs),
	);

/** Wanders through a menu. `events` has the user's moves and the commands, in order. */
async function wander(menu, moves, options = {}) {
	const events = [];
	const note = event => events.push(event);
	const user = wanderer(moves, note);
	const machine = machineFor(menu, {isFailing: user.isFailing, onCommand: note});
	const result = await walk(menu.text, {
		answers: menu.answers,
		keptSecrets: secretsInMemory(),
		...user,
		...machine,
		...options,
	});
	return {...result, events, commands: events.filter(({script}) => script)};
}

const slowly = moves => script => moves[script.length % moves.length] % 9;
const enter = ({kind, value, choices}) => (kind === 'review' ? 'yes' : value || (choices?.[0].value ?? ''));
const inPlace = (menu, place, values) =>
	Object.entries(values).filter(([name]) => menu.specs.get(name)?.place === place);

test('every command gets each value as it follows from its answers and the machine, however slow the readings', () =>
	holds(async (menu, moves) => {
		for (const {script, values, commands} of (await wander(menu, moves, {delay: slowly(moves)})).commands) {
			for (const spec of menu.specs.values()) {
				const isInReach = spec.place !== 'p' || script === 'act';
				if (spec.kind !== 'value' || !isInReach || !(spec.name in values)) continue;
				// A closed wizard's `once` value is not there to be read.
				if (menu.specs.get(spec.from)?.kind === 'once' && !values[spec.from]) continue;
				expect([script, spec.name, values[spec.name]]).toEqual([script, spec.name, printed(spec, values, commands)]);
			}
		}
	}));

test('the install gets what the user last typed in that run of the wizard', () =>
	holds(async (menu, moves) => {
		let typed = new Map();
		for (const {chosen, asked, kind, value, reply, script, values, hasFailed} of (await wander(menu, moves)).events) {
			const keys = menu.specs.get(asked)?.keys;
			if (chosen) typed = new Map();
			if (keys && !keys.askwhen && ['text', 'select'].includes(kind) && typeof reply === 'string' && reply !== value)
				typed.set(asked, reply);
			if (hasFailed) typed.delete(script.split(' ')[1]);
			if (script !== 'install') continue;
			const standing = [...typed].filter(([name]) => name in values && !menu.specs.get(name).keys.onchange);
			expect(values).toMatchObject(Object.fromEntries(standing));
		}
	}));

test('a wizard has one secret until it succeeds, and then another', () =>
	holds(async (menu, moves) => {
		let [secret, installed] = [undefined, []];
		for (const {script, values, hasFailed} of (await wander(menu, moves)).commands) {
			if (!/^(?:w\d|install)$/.test(script)) continue;
			secret ??= values.secret;
			expect([values.secret, installed.includes(secret)]).toEqual([secret, false]);
			expect(secret).toMatch(/^secret-/);
			if (script === 'install' && !hasFailed) [secret, installed] = [undefined, [...installed, secret]];
		}
	}));

const isPlain = menu => [...menu.specs.values()].every(({readsMachine, keys}) => !readsMachine && !keys.onchange);

test('a resumed run gives the install what the failed one gave it', () =>
	holds(async (menu, moves) => {
		fc.pre(isPlain(menu) && !menu.text.includes('var | password'));
		// A fact that a command has had follows only the answers that it names.
		fc.pre([...menu.specs.values()].every(({kind, hidesSource}) => kind !== 'once' || !hidesSource));
		const user = wanderer(moves);
		const [keptSecrets, installs] = [secretsInMemory(), []];
		const onCommand = ({script, values}) => script === 'install' && installs.push(values);
		const machine = machineFor(menu, {isFailing: script => script === 'install' && installs.length === 0, onCommand});
		const ask = question => (question.kind === 'failure' ? 'quit' : user.ask(question));
		const {given} = await walk(menu.text, {ask, picks: ['setup'], answers: menu.answers, keptSecrets, ...machine});
		fc.pre(installs.length === 1);
		await walk(menu.text, {ask: enter, picks: ['setup'], answers: given, isResumed: true, keptSecrets, ...machine});
		expect(installs[1]).toEqual(installs[0]);
	}, 100));

test.for([
	['a pick', 'p', ['thing', 'act'], 'act'],
	['a run after one that worked', 'w', ['setup'], 'install'],
])('%s starts as in a new session', ([, place, way, script]) =>
	holds(async (menu, moves) => {
		fc.pre(isPlain(menu));
		const user = wanderer(moves);
		const inner = [...menu.specs.values()].flatMap(spec =>
			spec.place === 'p' && spec.kind !== 'value' ? spec.name : [],
		);
		const first =
			place === 'p' ? ['thing', ...inner.filter(name => !menu.specs.get(name).keys.when), 'act', 'back'] : way;
		const picks = [...first, ...(place === 'p' ? ['act'] : way)];
		const left = picks.length - first.length;
		// The first time round the user changes things, and the second only presses Enter.
		const ask = question => {
			const isSecond = place === 'p' ? picks.length <= left : picks.length === 0;
			if (question.item.name === 'thing') return isSecond ? 'b' : 'a';
			const reply = isSecond || question.kind === 'review' ? undefined : user.ask(question);
			return typeof reply === 'string' ? reply : enter(question);
		};
		const again = await walk(menu.text, {ask, picks, answers: menu.answers, ...machineFor(menu)});
		const plainly = question => (question.item.name === 'thing' ? 'b' : enter(question));
		const fresh = await walk(menu.text, {ask: plainly, picks: [...way], answers: menu.answers, ...machineFor(menu)});
		const last = ({ran}) =>
			inPlace(
				menu,
				place,
				ran.findLast(each => each.script === script),
			).sort();
		expect(last(again)).toEqual(last(fresh));
	}, 100),
);
