import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {orWarning, readLines} from '../../data.js';
import {globbed, namesIn} from '../../folders.js';
import type {Source, Task} from '../../task.js';
import {tasksInRakefile} from './reader.js';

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

export const rake: Source = {
	files: ['Rakefile', 'rakefile', 'Rakefile.rb', 'rakefile.rb'],
	generation: 2,
	read(path, {warn, asked}) {
		const folder = dirname(path);
		const text = readLines(path);
		const others = globbed(patternsIn(text), {cwd: folder, absolute: true}, warn).sort();
		const texts = [text, ...others.map(other => orWarning(warn, () => readLines(other)) ?? '')];
		// A task may be opened again, to give it more to do.
		const byName = new Map<string, Task>();
		for (const task of texts.flatMap(tasksInRakefile)) {
			const earlier = byName.get(task.name);
			byName.set(task.name, {
				...task,
				description: earlier?.description ?? task.description,
				parameters: task.parameters ?? earlier?.parameters,
			});
		}
		const all = [...byName.values()];
		const hasDescriptions = all.some(({description}) => description);
		const tasks = all.map(
			(task): Task => ({
				...task,
				visibility: hasDescriptions && !task.description ? 'more' : undefined,
				withArguments: task.parameters && inBrackets(task.name),
			}),
		);
		return {
			runner: {name: 'rake', words: isBundled(folder) ? ['bundle', 'exec', 'rake'] : ['rake']},
			tasks: [...tasks, ...bracketedTasks(asked, tasks)],
		};
	},
};
