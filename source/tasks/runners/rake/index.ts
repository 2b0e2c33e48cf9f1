import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {orWarning, readLines} from '../../data.js';
import {globbed} from '../../folders.js';
import type {Source, Task} from '../../task.js';
import {tasksInRakefile} from './reader.js';

/** The other files that rake loads: rakelib's, those of Rails, and the `.rake` files that the Rakefile names. */
function patternsIn(text: string): string[] {
	const code = text.replace(/^\s*#.*/gm, '');
	const named = [...code.matchAll(/["'](?:#\{[^}]*\}\/)?([\w.][\w./*-]*\.rake)["']/g)].map(([, name = '']) => name);
	return ['rakelib/*.rake', ...(code.includes('.load_tasks') ? ['lib/tasks/**/*.rake'] : []), ...named];
}

export const rake: Source = {
	files: ['Rakefile', 'rakefile', 'Rakefile.rb', 'rakefile.rb'],
	generation: 2,
	read(path, {warn}) {
		const folder = dirname(path);
		const text = readLines(path);
		const others = globbed(patternsIn(text), {cwd: folder, absolute: true}, warn).sort();
		const texts = [text, ...others.map(other => orWarning(warn, () => readLines(other)) ?? '')];
		// A task may be opened again, to give it more to do.
		const byName = new Map<string, Task>();
		for (const task of texts.flatMap(tasksInRakefile))
			if (!byName.get(task.name)?.description) byName.set(task.name, task);
		const all = [...byName.values()];
		const hasDescriptions = all.some(({description}) => description);
		const tasks = all.map(
			(task): Task => (hasDescriptions && !task.description ? {...task, visibility: 'more'} : task),
		);
		const isBundled = ['Gemfile.lock', 'Gemfile'].some(
			name =>
				existsSync(join(folder, name)) && /^ +rake \(|gem\W+rake["']|^gemspec\b/m.test(readLines(join(folder, name))),
		);
		return {runner: {name: 'rake', words: isBundled ? ['bundle', 'exec', 'rake'] : ['rake']}, tasks};
	},
};
