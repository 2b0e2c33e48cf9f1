import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {commandWord} from '../../command-word.js';
import {orWarning, readLines} from '../../data.js';
import {relativePath} from '../../folders.js';
import {changeFolder} from '../../items.js';
import {eachNameOnce, type ReadContext, type Source, type Task} from '../../task.js';
import {tools} from './table.js';
import type {Filling, Project, Row, Tool} from './tool.js';

/** More tasks than this from one row, such as `run:{}`, go into a submenu. */
const mostVariants = 4;

/** `go test ./...` takes its flags before that pattern, and a package in its place. */
function withDefaultPath(command: string, path?: string): Task['withArguments'] {
	if (!path || !command.endsWith(` ${path}`)) return undefined;
	const isPackage = (word: string): boolean => /^\.(?:\/(?!.*\.\w+$).*)?$/.test(word);
	return args => [command.slice(0, -path.length - 1), args.some(isPackage) ? args : [...args, path]];
}

function tasksOfRow([name, template, description, when]: Row, tool: Tool, project: Project, program: string): Task[] {
	const result = when?.(project) ?? true;
	const fillings: readonly Filling[] = typeof result !== 'boolean' ? result : result ? [{words: []}] : [];
	const [verb, isVariant] = [name.split(':')[0], name.endsWith(':{}')];
	return fillings.map(filling => {
		const named = (text: string): string => text.replace('{}', () => filling.name ?? '');
		const command = template
			.split(' ')
			.flatMap((word, index) =>
				word === '{}' ? filling.words.map(commandWord) : index === 0 && word === tool.name ? program : word,
			)
			.join(' ');
		return {
			name: named(name),
			// A task that is called `build` also answers to the tool's own word, such as `package`.
			aliases: /^(?:build|run)$/.test(name) ? (/^\w+ (\w[\w.:-]*)$/.exec(template)?.slice(1) ?? []) : [],
			command,
			withArguments: withDefaultPath(command, tool.defaultPath),
			description: filling.description ?? named(description),
			submenu:
				isVariant && fillings.length > mostVariants ? verb?.replace(/^./, first => first.toUpperCase()) : undefined,
		};
	});
}

function projectAt(path: string, context: ReadContext): Project {
	const [folder = dirname(path)] = context.folders;
	const texts = new Map<string, string>();
	const text = (name: string): string => {
		const file = join(folder, name);
		if (!texts.has(name))
			texts.set(
				name,
				(existsSync(file) &&
					orWarning(
						() => {},
						() => readLines(file),
					)) ||
					'',
			);
		return texts.get(name) ?? '';
	};
	return {...context, folder, marker: relativePath(folder, path), text};
}

const sourceOf = (tool: Tool): Source => ({
	files: tool.files,
	usualName: tool.usualName,
	generation: 3,
	read(path, context) {
		const project = projectAt(path, context);
		const rows = tool.when?.(project) === false ? [] : tool.rows;
		const program = (rows.length > 0 && tool.program?.(project)?.map(commandWord).join(' ')) || tool.name;
		const tasks = eachNameOnce(rows.flatMap(row => tasksOfRow(row, tool, project, program)));
		// A variant that the plain task runs already, such as the only program in `cmd/`, needs no second row.
		const isRepeat = (task: Task): boolean => tasks.find(({command}) => command === task.command) !== task;
		const place = tool.startsAtMarker ? dirname(path) : project.folder;
		const words = tasks[0]?.command?.split(' ', 1) ?? [];
		const start = changeFolder(project.folder, place);
		return {
			runner: {name: tool.name, words: words.map(word => (start && word.startsWith('./') ? join(place, word) : word))},
			tasks: tasks.filter(task => !isRepeat(task)).map(task => ({...task, command: start + task.command})),
			submenu: tool.title,
			leadsAs: tool.neverLeads ? undefined : tool.usesNpmForAssets ? 'framework' : 'tool',
		};
	},
});

export const toolSources: readonly Source[] = tools.map(sourceOf);
