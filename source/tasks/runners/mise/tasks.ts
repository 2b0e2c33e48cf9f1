// Turns mise's definitions into tasks.
import {type Table, tableOf, textOf, textsOf} from '../../data.js';
import type {Task} from '../../task.js';
import type {Definition} from './config.js';
import {parametersIn} from './usage.js';

/** A definition, with the variables that it sees and, in a monorepo, the `//path:` of its folder. */
export type ScopedDefinition = Definition & {readonly vars: Table; readonly prefix?: string};

/** Fills in `{{vars.NAME}}` and `{{env.NAME}}`. Any other template stays as it is written. */
function fill(text: string, {keys, vars}: ScopedDefinition): string {
	const tables: Record<string, Table> = {vars: {...vars, ...tableOf(keys.vars)}, env: process.env};
	return text.replace(/\{\{ *(vars|env)\.(\w+) *\}\}/g, (whole, table: string, name: string) => {
		const value = tables[table]?.[name];
		return ['string', 'number', 'boolean'].includes(typeof value) && !`${value}`.includes('{{') ? `${value}` : whole;
	});
}

function neededBy({keys, prefix = ''}: ScopedDefinition, all: readonly ScopedDefinition[]): ScopedDefinition[] {
	const steps = [keys.run].flat().flatMap(step => [tableOf(step).task, tableOf(step).tasks].flat());
	const calls = [keys.depends, keys.depends_post, steps]
		.flat()
		.flatMap(call => textsOf(tableOf(call).task ?? call)[0] ?? []);
	return calls.flatMap(call => {
		const name = call.split(' ').find(word => !word.includes('=')) ?? '';
		const whole = name.startsWith('//') ? name : prefix + name.replace(/^:/, '');
		const pattern = new RegExp(
			`^${whole.replace(/\.\.\.|\*+|\W/g, sign => (/^(?:\.\.\.|\*)/.test(sign) ? '.*' : `\\${sign}`))}$`,
		);
		return all.filter(each =>
			[each.name, ...textsOf(each.keys.alias)].some(own => pattern.test((each.prefix ?? '') + own)),
		);
	});
}

/** The question of a task, and those of the tasks that it needs: `--yes` answers them all. */
function questionsOf(first: ScopedDefinition, all: readonly ScopedDefinition[]): string[] {
	const reached = new Set([first]);
	for (const each of reached) for (const needed of neededBy(each, all)) reached.add(needed);
	return [...reached].flatMap(each =>
		textsOf(tableOf(each.keys.confirm).message ?? each.keys.confirm).map(text => fill(text, each)),
	);
}

export function tasksOf(all: readonly ScopedDefinition[]): Task[] {
	const hasQuestions = all.some(({keys}) => keys.confirm);
	return all.map(definition => {
		const {name, generation, keys} = definition;
		const {run, description, alias, hide, usage} = keys;
		const firstLines = textsOf(run).map(step => step.trim().split('\n')[0]);
		return {
			name,
			generation,
			aliases: textsOf(alias),
			description: fill(textOf(description) ?? firstLines.join('; '), definition),
			recipe: textsOf(run).join('\n').trim(),
			visibility: hide === true ? 'unlisted' : !description && name.startsWith('_') ? 'more' : undefined,
			parameters: parametersIn(textOf(usage) ?? ''),
			confirm: (hasQuestions && questionsOf(definition, all).join('\n')) || undefined,
		};
	});
}
