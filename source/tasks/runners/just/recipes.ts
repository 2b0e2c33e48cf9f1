import {usageOf} from '../../../menufile/parameters.js';
import type {Task} from '../../task.js';
import type {Module, Recipe} from './module.js';
import {type Attribute, literalOf, type Parameter} from './syntax.js';

type Named = {readonly name: string; readonly attributes: readonly Attribute[]};

export const attributeOf = ({attributes}: Named, wanted: string): Attribute | undefined =>
	attributes.find(({name}) => name === wanted);
export const textOf = (owner: Named, wanted: string, {constants}: Module): string | undefined =>
	literalOf(attributeOf(owner, wanted)?.values[0] ?? [], constants);
export const isPrivate = (owner: Named): boolean =>
	owner.name.startsWith('_') || attributeOf(owner, 'private') !== undefined;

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
	const pattern = setting('pattern') ?? '';
	const choices = /^[\w-]+(?:\|[\w-]+)+$/.test(pattern) ? pattern.split('|') : undefined;
	return {usage, help: setting('help'), choices};
}

/** The confirmations of a recipe and of its dependencies: `--yes` answers them all. */
function questionsOf(recipe: Recipe, module: Module, inner: readonly Task[], seen = new Set<Recipe>()): string[] {
	if (seen.has(recipe)) return [];
	seen.add(recipe);
	const own = attributeOf(recipe, 'confirm') && (textOf(recipe, 'confirm', module) ?? `Run ${recipe.name}?`);
	const needed = recipe.needs
		.join(' ')
		.replaceAll(' :: ', '::')
		.split(' ')
		.flatMap(name => {
			const other = module.recipes.get(name);
			if (other) return questionsOf(other, module, inner, seen);
			return (name.includes('::') && inner.find(task => task.name === name)?.confirm?.split('\n')) || [];
		});
	return [...new Set([...(own ? [own] : []), ...needed])];
}

/** `inner` are the tasks of the modules inside the recipe's own. */
export function taskFor(recipe: Recipe, module: Module, inner: readonly Task[]): Task {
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
		confirm: questionsOf(recipe, module, inner).join('\n') || undefined,
		generation: recipe.isComputed ? 2 : 1,
	};
}
