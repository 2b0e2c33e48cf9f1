import {realpathSync} from 'node:fs';
import {usageOf} from '../../menufile/parameters.js';
import {readEachOnce} from '../data.js';
import {Module, type Recipe} from '../just/module.js';
import {type Attribute, literalOf, type Parameter} from '../just/syntax.js';
import type {Source, Task} from '../task.js';

type Named = {readonly name: string; readonly attributes: readonly Attribute[]};

const attributeOf = ({attributes}: Named, wanted: string): Attribute | undefined =>
	attributes.find(({name}) => name === wanted);
const textOf = (owner: Named, wanted: string, {constants}: Module): string | undefined =>
	literalOf(attributeOf(owner, wanted)?.values[0] ?? [], constants);
const isPrivate = (owner: Named): boolean => owner.name.startsWith('_') || attributeOf(owner, 'private') !== undefined;

function parameterFor({name, count, default: usual}: Parameter, recipe: Recipe, {constants}: Module) {
	const {values = []} =
		recipe.attributes.find(each => each.name === 'arg' && literalOf(each.values[0] ?? []) === name) ?? {};
	const setting = (key: string, bare = ''): string | undefined => {
		const tokens = values.find(([first]) => first === key);
		return tokens && (literalOf(tokens.slice(2), constants) ?? bare);
	};
	const [long, short] = [setting('long', name), setting('short', name.charAt(0))];
	const options = [...(long ? [`--${long}`] : []), ...(short ? [`-${short}`] : [])];
	const isFlag = (setting('value') ?? setting('flag')) !== undefined;
	const usage = usageOf({
		name: isFlag ? undefined : name,
		options,
		isMany: count !== '',
		isOptional: usual !== undefined || count === '*' || setting('flag') !== undefined,
		// A variable's value can be overridden, so only just knows it.
		default: usual && !isFlag ? literalOf(usual) : undefined,
	});
	return {usage, help: setting('help')};
}

/** The question of a recipe, or of one that it depends on: `--yes` answers them all. */
function questionsOf(recipe: Recipe, module: Module, seen = new Set<Recipe>()): string[] {
	if (seen.has(recipe)) return [];
	seen.add(recipe);
	const own = attributeOf(recipe, 'confirm') && (textOf(recipe, 'confirm', module) ?? `Run ${recipe.name}?`);
	const needed = recipe.needs.flatMap(name => module.recipes.get(name) ?? []);
	return [...(own ? [own] : []), ...needed.flatMap(other => questionsOf(other, module, seen))];
}

function taskFor(recipe: Recipe, module: Module): Task {
	const {name, comment, heading, parameters, body} = recipe;
	const indent = /^[ \t]*(?=\S)/m.exec(body)?.[0] ?? '';
	const needs = recipe.needs
		.join(' ')
		.replace(/ ?:: ?/g, '::')
		.replace(/(?<=\() | (?=\))/g, '');
	return {
		name,
		description: attributeOf(recipe, 'doc') ? textOf(recipe, 'doc', module) : comment,
		group: textOf(recipe, 'group', module) ?? heading,
		recipe: `${needs && `${name}: ${needs}\n`}${body.replace(new RegExp(`^${indent}`, 'gm'), '')}`.trim(),
		visibility: isPrivate(recipe) ? 'unlisted' : undefined,
		parameters: parameters.map(parameter => parameterFor(parameter, recipe, module)),
		confirm: questionsOf(recipe, module).join('\n') || undefined,
	};
}

/** The tasks of a module and of those inside it. `within` are the files around it, which it must not read again. */
function tasksOf(path: string, warn: (message: string) => void, within: readonly string[]): Task[] {
	const real = realpathSync(path);
	if (within.includes(real) || within.length > 8) return [];
	const module = new Module(readEachOnce(warn)).read(path);
	const inner = module.modules.flatMap(each =>
		tasksOf(each.file, warn, [...within, real]).map(
			(task): Task => ({
				...task,
				name: `${each.name}::${task.name}`,
				aliases: task.aliases?.map(alias => `${each.name}::${alias}`),
				group: task.group || textOf(each, 'group', module) || each.name,
				visibility: isPrivate(each) ? 'unlisted' : task.visibility,
				isDerived: true,
			}),
		),
	);
	return [...[...module.recipes.values()].map(recipe => taskFor(recipe, module)), ...inner].map(task => ({
		...task,
		aliases: [
			...(task.aliases ?? []),
			...module.aliases.flatMap(({name, target}) => (target === task.name ? name : [])),
		],
	}));
}

export const just: Source = {
	files: [/^\.?justfile$/i],
	read: (path, {warn}) => ({runner: {words: ['just'], looksUpwards: true}, tasks: tasksOf(path, warn, [])}),
};
