import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {orWarning, readLines} from '../../data.js';
import {globbed, namesIn} from '../../folders.js';
import type {Source, Task} from '../../task.js';
import {unrolled} from './loops.js';
import {type Definition, tasksInRakefile} from './reader.js';

/** The other files that rake loads: rakelib's, those of Rails, and the `.rake` files that the Rakefile names. */
function patternsIn(text: string): string[] {
	const code = text.replace(/^\s*#.*/gm, '');
	const named = [...code.matchAll(/["'](?:#\{[^}]*\}\/)?([\w.][\w./*-]*\.rake)["']/g)].map(([, name = '']) => name);
	return ['rakelib/*.rake', ...(code.includes('.load_tasks') ? ['lib/tasks/**/*.rake'] : []), ...named];
}

/** Whether `bundle exec` would find rake. Without a lock file, the Gemfile and its gemspec tell. */
function isBundled(folder: string): boolean {
	const text = (name: string): string =>
		existsSync(join(folder, name)) ? readLines(join(folder, name)).replace(/^\s*#.*/gm, '') : '';
	const gemfile = text('Gemfile');
	if (/^ +rake \(/m.test(text('Gemfile.lock'))) return true;
	const gemspecs = /^\s*gemspec\b/m.test(gemfile) ? namesIn(folder).filter(name => name.endsWith('.gemspec')) : [];
	const included = [...gemfile.matchAll(/\beval_gemfile\W+([\w./-]+)/g)].map(([, name = '']) => name);
	// These gems depend on rake.
	const needsRake = /(?:\bgem|_dependency)\W+(?:q<)?(?:rake|rake-compiler|rails|railties|hoe)["'>]/;
	return [gemfile, ...[...gemspecs, ...included].map(text)].some(each => needsRake.test(each));
}

/** rake takes a task's arguments as `greet[bob]`. Options and `NAME=value` stay its own. */
const inBrackets =
	(name: string): Task['withArguments'] =>
	(args, rake) => {
		const count = args.concat('-').findIndex(word => word.startsWith('-') && !/^-\d/.test(word));
		const isValue = (word: string, index: number): boolean => index < count && !/^\w+=/.test(word);
		const values = args.filter(isValue).map(word => word.replace(/[\\,]/g, '\\$&'));
		const call = values.length > 0 ? `${name}[${values.join(',')}]` : name;
		return [rake, [call, ...args.filter((word, index) => !isValue(word, index))]];
	};

/** The asked names that are spelled as for rake itself, such as `greet[bob]`. */
const bracketedTasks = (asked: readonly string[], tasks: readonly Task[]): Task[] =>
	[...new Set(asked.map(name => name.replace(/^rake:/, '')))]
		.filter(name => tasks.some(task => name.startsWith(`${task.name}[`) && name.endsWith(']')))
		.map(name => ({name, visibility: 'unlisted', generation: 3}));

/** A file's definitions. Those that only a loop gives are of a later generation. */
function definitionsIn(text: string): Definition[] {
	const literal = new Set(tasksInRakefile(text).map(({name}) => name));
	return tasksInRakefile(unrolled(text)).map(each => ({...each, generation: literal.has(each.name) ? 2 : 3}));
}

/** A task may be opened again, to give it more to do. What a library's task does comes first, as it still does that. */
function taskFor(name: string, definitions: readonly Definition[], hasDescriptions: boolean): Task {
	const described = definitions.filter(({description}) => description);
	const parts = [described.find(each => each.isBrought), described.find(each => !each.isBrought)];
	const description = parts.flatMap(part => part?.description ?? []).join(' / ');
	const parameters = definitions.flatMap(each => (each.parameters ? [each.parameters] : [])).at(-1);
	// What plain `rake` runs is often the project's whole check, and seldom has a description.
	const isDefault = name === 'default';
	const needs = isDefault && definitions.length === 1 ? definitions[0]?.needs : undefined;
	return {
		name,
		description: description || (needs && `Run ${needs.join(', ')}`),
		parameters,
		generation: definitions.some(({generation}) => generation === 2) ? 2 : 3,
		visibility: hasDescriptions && !description && !isDefault ? 'more' : undefined,
		withArguments: parameters && inBrackets(name),
	};
}

export const rake: Source = {
	files: ['Rakefile', 'rakefile', 'Rakefile.rb', 'rakefile.rb'],
	generation: 2,
	read(path, {warn, asked}) {
		const folder = dirname(path);
		const text = readLines(path);
		const others = globbed(patternsIn(text), {cwd: folder, absolute: true}, warn).sort();
		const texts = [text, ...others.map(other => orWarning(warn, () => readLines(other)) ?? '')];
		const byName = new Map<string, Definition[]>();
		for (const each of texts.flatMap(definitionsIn))
			if (!byName.get(each.name)?.push(each)) byName.set(each.name, [each]);
		const hasDescriptions = [...byName.values()].flat().some(({description}) => description);
		const tasks = [...byName].map(([name, definitions]) => taskFor(name, definitions, hasDescriptions));
		return {
			runner: {name: 'rake', words: isBundled(folder) ? ['bundle', 'exec', 'rake'] : ['rake']},
			tasks: [...tasks, ...bracketedTasks(asked, tasks)],
		};
	},
};
