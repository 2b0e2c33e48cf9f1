import {answersOf, formatAnswers} from '../../source/answers/answers.js';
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

/**
 * Runs a menu in the engine, with `ask` as its user, or unattended without one. `answers` is the text of an answer file.
 * A reading command prints what `read` makes of its own text, with the variables filled in.
 */
export async function walk(text, {ask, picks = [], answers = '', fails = () => false, read = String}) {
	const {menu} = parse(text, {file: 'm.conf'});
	const session = new Session(menu, {environment: {}, folder: '/', home: '/home/me', assumeYes: !ask});
	const problems = new Problems();
	applyPresets(session, parseAnswers(answers, 'answers.env'), problems);
	const ran = [];
	const choose = async ({items}) => {
		const name = picks.shift();
		return items.find(each => each.name === name) ?? 'quit';
	};
	session.connect({
		asker: ask
			? {ask: async question => ask(question), choose, notify() {}}
			: new UnattendedAsker(problems, {say() {}}),
		runner: {
			async run({script, environment}) {
				if (script && fails(script)) return {status: 1};
				if (script) ran.push({script, ...variablesIn(environment)});
				return {status: 0};
			},
			begin({script, environment}) {
				const output = read(
					script.replace(/\$(RM_\w+)/g, (_, name) => environment[name] ?? ''),
					environment,
				);
				const result = Promise.resolve({status: output === undefined ? 1 : 0, output: output ?? '', errors: ''});
				return {result, wait: () => result, stop() {}};
			},
		},
	});
	const {status} = await runPlan(session, {names: [], exitAfterAuto: menu.exitAfterAuto, unattended: !ask});
	problems.throwIfAny();
	const final = answersOf(session.answers, {passwords: false});
	return {status, ran, answers: final, saved: formatAnswers(final, 'env')};
}
