import {existsSync} from 'node:fs';
import {basename, dirname, resolve} from 'node:path';
import {fault, orWarning, readEachOnce} from '../../data.js';
import {limits} from '../../limits.js';
import {eachNameOnce, type ReadContext, type Source, type Task} from '../../task.js';
import {confidence, isRemark, withoutName} from './descriptions.js';
import {isGenerated, isInternal, isUnlisted} from './internal-targets.js';
import {Reader} from './reader.js';
import type {Target} from './rules.js';
import {stemOf, unknown, wordsOf} from './syntax.js';

const fileNames = ['GNUmakefile', 'makefile', 'Makefile'];

const shown = (text: string): string => text.replaceAll(unknown, '…');

/** The row for a default goal that has none of its own, as when a command computes its name. */
const plainMake: Task = {name: 'make', command: 'make', description: 'Build the default goal', generation: 3};

function taskFor({name, isDerived, isComputed, needs, recipe, group, description}: Target, isGenerated: boolean): Task {
	return {
		name,
		isDerived,
		generation: isComputed ? 2 : 1,
		// A generated Makefile's comments are boilerplate, so they are not shown.
		...(!isGenerated && {group, description: description && shown(withoutName(description.text, name))}),
		recipe: shown([...(needs === '' ? [] : [`${name}: ${needs}`]), ...recipe].join('\n')),
	};
}

/** The asked names that a described pattern rule, such as `test-%`, can build. */
function patternTasks(patterns: ReadonlySet<Target>, asked: readonly string[], known: readonly Task[]): Task[] {
	const names = new Set(asked.map(name => name.replace(/^make:/, '')));
	return [...names].flatMap((name): Task | [] => {
		const rule = [...patterns].find(each => each.description && stemOf(each.name, name));
		// make would take a name with `=` for a variable, and a name with `#` is a package's script.
		if (!rule || /[=#]/.test(name) || known.some(task => task.name === name)) return [];
		return {...taskFor({...rule, name}, false), visibility: 'unlisted', generation: 3};
	});
}

function readMakefile(path: string, warn: ReadContext['warn']) {
	const folder = dirname(path);
	const readOnce = readEachOnce(warn);
	let generated: boolean | undefined;
	const reader = new Reader(folder, file => {
		const text = readOnce(file);
		generated ??= isGenerated(text);
		return text;
	});
	reader.read(basename(path), false);
	const warnOf = (cause: string): void => warn(fault(path, `${cause}, so targets may be missing`).message);
	if (reader.isTooDeep) warnOf(`includes or evals are more than ${limits.includeDepth} deep`);
	if (reader.variables.isCutShort) warnOf('its variables grow too large to follow');
	const targets = reader.rules.all();
	const facts = {
		folder,
		isGenerated: generated ?? false,
		usesPhony: targets.some(({isPhony}) => isPhony),
		prerequisites: new Set(targets.flatMap(({needs}) => needs.split(/\s+/))),
	};
	const named = reader.variables.isDefined('.DEFAULT_GOAL') && reader.variables.expand('$(.DEFAULT_GOAL)').trim();
	const goal = named || reader.rules.firstGoal;
	const marksHelp =
		targets.filter(({description}) => (description?.confidence ?? 0) >= confidence.markedAbove).length >= 3;
	const tasks = targets.map((target): Task => {
		const hasRemark = marksHelp && target.description && isRemark(target.description, target.name);
		const task = taskFor(hasRemark ? {...target, description: undefined} : target, facts.isGenerated);
		if (isUnlisted(target)) return {...task, visibility: 'unlisted', generation: 3};
		return target.name !== goal && isInternal(target, facts) ? {...task, visibility: 'more'} : task;
	});
	return {reader, tasks, goal};
}

/** The tasks of the Makefile that a catch-all rule hands every other name to, as `$(MAKE) -C src $@` does. */
function delegatedTasks({rules, variables}: Reader, folder: string, warn: ReadContext['warn']): Task[] {
	const recipe = rules.catchAll.recipe.join('\n');
	const [, ...places] =
		/\bfor \w+ in ([^;]+);.*\$[({]MAKE[)}] -C \S+ \$@|\$[({]MAKE[)}] -C (\S+) \$@|\bcd (\S+) *(?:&&|;) *\$[({]MAKE[)}] \$@/.exec(
			recipe,
		) ?? [];
	const [place] = wordsOf(variables.expand(places.join('')));
	const path =
		place && !place.includes(unknown) && fileNames.map(name => resolve(folder, place, name)).find(existsSync);
	const inner = path ? orWarning(warn, () => readMakefile(path, warn)) : undefined;
	return (inner?.tasks ?? []).filter(task => !task.visibility).map(task => ({...task, generation: 3}));
}

export const make: Source = {
	files: fileNames,
	generation: 1,
	usualName: 'Makefile',
	isNamedFirst: true,
	read(path, {warn, asked}) {
		const {reader, tasks: own, goal} = readMakefile(path, warn);
		const tasks = eachNameOnce([...own, ...delegatedTasks(reader, dirname(path), warn)]);
		const lacksGoal = goal !== undefined && !tasks.some(({name, visibility}) => name === goal && !visibility);
		return {
			runner: {words: ['make']},
			tasks: [...(lacksGoal ? [plainMake] : []), ...tasks, ...patternTasks(reader.rules.patterns, asked, tasks)],
		};
	},
};
