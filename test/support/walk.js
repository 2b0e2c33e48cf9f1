import {setImmediate as turn} from 'node:timers/promises';
import {answersOf, formatAnswers, givenAnswers} from '../../source/answers/answers.js';
import {applyPresets} from '../../source/answers/apply.js';
import {Problems} from '../../source/answers/problems.js';
import {parseAnswers} from '../../source/answers/read.js';
import {runPlan} from '../../source/engine/flow/run-plan.js';
import {Session} from '../../source/engine/session.js';
import {UnattendedAsker} from '../../source/front-ends/unattended/asker.js';
import {parse} from '../../source/menufile/parse.js';

const variablesIn = environment =>
	Object.fromEntries(
		Object.entries(environment).flatMap(([name, value]) =>
			/^RM_([a-z]|INPUT)/.test(name) ? [[name.slice(3), value]] : [],
		),
	);

async function after(turns, result) {
	for (let left = turns; left > 0; left--) await turn();
	return result;
}

/** Stands in for the state folder's file of generated secrets. */
export function secretsInMemory() {
	let all = [];
	return {
		find: (name, inputs) => all.find(each => each.name === name && each.inputs === inputs)?.secret,
		keep: (wizard, name, inputs, secret) => all.push({wizard, name, inputs, secret}),
		drop(wizard, used) {
			all = all.filter(each => each.wizard !== wizard || !used.includes(each.secret));
		},
	};
}

/**
 * Runs a menu in the engine, with `ask` as its user, or unattended without one. `answers` is the text of an answer file.
 * A reading command prints what `read` makes of its own text, with the variables filled in.
 * With `delay`, the menu is live, and a reading takes that many turns of the event loop. `choose` stands in for `picks`.
 */
export async function walk(text, options) {
	const {ask, picks = [], answers = '', fails = () => false, read = String, delay, keptSecrets, isResumed} = options;
	const {menu} = parse(text, {file: 'm.conf'});
	const session = new Session(menu, {environment: {}, folder: '/', home: '/home/me', assumeYes: !ask});
	const problems = new Problems();
	applyPresets(session, parseAnswers(answers, 'answers.env'), problems, isResumed ? 'all' : 'none');
	session.variables.keptSecrets = keptSecrets;
	const ran = [];
	const choose = async page => {
		const name = options.choose ? await options.choose(page) : picks.shift();
		return page.items.find(each => each.name === name) ?? (name === 'back' ? name : 'quit');
	};
	session.connect({
		asker: ask
			? {ask: async question => ask(question), fill: options.fill, choose, notify() {}, ...(delay && {refresh() {}})}
			: new UnattendedAsker(problems, {say() {}}),
		runner: {
			async run({script, environment}) {
				if (script && fails(script, variablesIn(environment))) return {status: 1};
				if (script) ran.push({script, ...variablesIn(environment)});
				return {status: 0};
			},
			begin({script, environment}) {
				const output = read(
					script.replace(/\$(RM_\w+)/g, (_, name) => environment[name] ?? ''),
					environment,
				);
				const result = after(delay?.(script) ?? 0, {
					status: output === undefined ? 1 : 0,
					output: output ?? '',
					errors: '',
				});
				return {result, wait: () => result, stop() {}};
			},
		},
	});
	const {status} = await runPlan(session, {
		names: options.names ?? [],
		exitAfterAuto: menu.exitAfterAuto,
		unattended: !ask,
	});
	problems.throwIfAny();
	const final = answersOf(session.answers, {passwords: false});
	return {
		status,
		ran,
		answers: final,
		saved: formatAnswers(final, 'env'),
		given: formatAnswers(givenAnswers(session.answers), 'env'),
	};
}

export const enter = Symbol('Enter');

/** Walks with scripted replies. `offered` has what each question opened on. */
export async function played(menu, replies, options) {
	const offered = [];
	const ask = ({item: {name}, value}) => {
		offered.push(`${name}=${value}`);
		if (replies.length === 0) throw new Error(`No reply left for ${offered}`);
		const reply = replies.shift();
		return reply === enter ? value : reply;
	};
	const result = await walk(menu, {ask, ...options});
	if (replies.length > 0) throw new Error(`${replies.length} replies were left after ${offered}`);
	return {...result, offered};
}
