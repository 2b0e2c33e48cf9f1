// The questions that task asks for a task. `--yes` answers them all, so the user must be shown them all.
import {isTable, type Table, tableOf, textOf, textsOf} from '../../data.js';
import type {Task} from '../../task.js';
import type {Definition} from './includes.js';
import {fill, type Variables, withVariables} from './templates.js';

type Find = (name: string) => Definition | undefined;

export const variablesOf = ({name, keys, variables}: Definition, given?: unknown): Variables =>
	withVariables(variables, {TASK: name}, given, keys.vars);

function callsOf({deps, cmds}: Table, withSteps: boolean): Table[] {
	const needed = [deps].flat().map(each => (isTable(each) ? each : {task: each}));
	const steps = withSteps ? [cmds].flat().map(step => tableOf(tableOf(step).defer ?? step)) : [];
	return [...needed, ...steps].filter(({task}) => textOf(task));
}

function questionsOf(first: Definition, find: Find, withSteps: boolean): string[] {
	const questions = new Set<string>();
	const seen = new Set<Table>();
	const queue: [Definition, Table?][] = [[first]];
	for (const [definition, given] of queue) {
		const variables = variablesOf(definition, given);
		for (const prompt of textsOf(definition.keys.prompt)) questions.add(fill(prompt, variables));
		if (seen.has(definition.keys)) continue;
		seen.add(definition.keys);
		for (const call of callsOf(definition.keys, withSteps)) {
			const name = fill(String(call.task), variables);
			const called = find(name.startsWith(':') ? name.slice(1) : definition.prefix + name);
			const passed = withVariables(variables, call.vars);
			const values = Object.keys(tableOf(call.vars)).map(key => [key, passed.get(key)]);
			if (called) queue.push([called, Object.fromEntries(values)]);
		}
	}
	return [...questions];
}

/** A question that only a later step asks is left to task: the answer may depend on what the earlier steps print. */
export function promptsOf(definition: Definition, find: Find): Pick<Task, 'confirm' | 'asksLater'> {
	const all = questionsOf(definition, find, true);
	if (all.length === 0) return {};
	return questionsOf(definition, find, false).length > 0 ? {confirm: all.join('\n')} : {asksLater: true};
}
