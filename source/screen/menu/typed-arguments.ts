// In a task menu's filter, the words after a task's name can be its arguments.
import {commandLineOf} from '../../engine/task-call.js';
import {isTask} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {withoutScope} from '../../text/package-name.js';
import {splitWords} from '../../text/shell-quote.js';
import type {Found} from './matches.js';

/** The task that `inkmenu NAME` would run. */
function taskNamed(name: string, all: readonly Found[]): Found | undefined {
	const unscoped = all.filter(({item}) => withoutScope(item.name) === name);
	const found =
		all.find(({item}) => item.name === name) ??
		all.find(({item}) => item.aliases?.includes(name)) ??
		(unscoped.length === 1 ? unscoped[0] : undefined);
	return isTask(found?.item) && !found.item.together ? found : undefined;
}

/** The matches, with a row for the task and its arguments if the query is that and no other task matches. */
export function withArgumentRow(matches: readonly Found[], query: string, all: readonly Found[]): readonly Found[] {
	const [name = '', ...words] = (matches.length <= 1 && splitWords(query)) || [];
	// As on the command line, a `--` may come first.
	const args = words[0] === '--' ? words.slice(1) : words;
	const task = args.length > 0 ? taskNamed(name, all) : undefined;
	if (!task || matches.some(({item}) => item !== task.item)) return matches;
	// The task itself matches if its help has those words. They are then arguments only if it declares any.
	return task.item.parameters?.length ? [{...task, args}, ...matches] : [...matches, {...task, args}];
}

/** The item that a row shows: with typed arguments, they stand in its command, and replace its parameters. */
export function shownItem({item, args}: Found): Item {
	if (!args || !isTask(item)) return item;
	return {...item, command: commandLineOf(item, args), callWith: undefined, parameters: undefined};
}
