// What the config files and task folders of one folder define together.
import {existsSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {isFolder} from '../../../engine/questions/paths.js';
import {isTrusted} from '../../../system/host.js';
import {
	entriesOf,
	fromHome,
	isTable,
	orWarning,
	readToml,
	shortPath,
	type Table,
	tableOf,
	textsOf,
} from '../../data.js';
import {globbed, matching} from '../../folders.js';
import {fileTask, fileTaskName} from './file-tasks.js';

export const mainFiles = ['mise.toml', '.mise.toml'];
export const taskFolders = ['mise-tasks', '.mise-tasks', '.mise/tasks', 'mise/tasks', '.config/mise/tasks'];
export const dropInFolders = ['.config/mise/conf.d', '.mise/conf.d'];
const stems = [
	'.config/mise/config',
	'.config/mise/mise',
	'.config/mise',
	'.mise/config',
	'mise/config',
	'.rtx',
	'mise',
	'.mise',
];
const environments = (process.env.MISE_ENV ?? '').split(',').filter(name => /^[\w-]+$/.test(name));
/** A later file overrides an earlier one. */
export const configFiles = ['', ...environments.map(name => `.${name}`)].flatMap(environment =>
	['', '.local'].flatMap(local => stems.map(stem => `${stem}${environment}${local}.toml`)),
);

export const mainFileIn = (folder: string): string | undefined =>
	mainFiles.map(name => join(folder, name)).find(existsSync);

export type Definition = {readonly name: string; readonly keys: Table; readonly generation: number};
export type Config = {readonly definitions: Definition[]; readonly vars: Table; readonly monorepoRoots?: string[]};

type Entry = readonly [name: string, value: unknown, generation: number];
type Warn = (message: string) => void;

function entriesAt(place: string, generation: number, warn: Warn): Entry[] {
	const tomlEntries = (path: string, generation: number): Entry[] =>
		Object.entries(orWarning(warn, () => readToml(path)) ?? {}).map(([name, value]) => [name, value, generation]);
	if (!isFolder(place)) return existsSync(place) ? tomlEntries(place, generation) : [];
	return globbed('**', {cwd: place}, warn)
		.sort()
		.flatMap((file): Entry[] => {
			const keys = fileTask(join(place, file));
			return keys ? [[fileTaskName(file), keys, generation]] : [];
		});
}

/** A table with no command of its own only adds to the task of its name. */
function merged(entries: readonly Entry[]): Definition[] {
	const byName = new Map<string, Definition>();
	for (const [name, value, generation] of entries) {
		const own = isTable(value) ? value : {run: value};
		const earlier = byName.get(name);
		const keys = (own.run ?? own.file) ? own : {...earlier?.keys, ...own};
		byName.set(name, {name, keys, generation: Math.min(generation, earlier?.generation ?? generation)});
	}
	return [...byName.values()];
}

/** Throws if the `project`'s own main file is broken. Any other file that is broken, or a stranger's, is a warning. */
export function configOf(folder: string, project: string, warn: Warn): Config {
	const main = mainFileIn(folder);
	const isProjectMain = (path: string): boolean => path === main && folder === project;
	const mayRead = (path: string): boolean => {
		const trusted = isProjectMain(path) || isTrusted(path, project);
		if (trusted === false) warn(`skipped ${shortPath(path)}, which belongs to another user`);
		return trusted === true;
	};
	const dropIns = dropInFolders.flatMap(name =>
		existsSync(join(folder, name)) ? matching(`${name}/*.toml`, folder) : [],
	);
	const paths = [...dropIns, ...configFiles].map(name => join(folder, name));
	const files = paths.filter(mayRead).flatMap(path => {
		const read = () => {
			const data = readToml(path);
			return {data, tasks: entriesOf(data, 'tasks', path), generation: path === main ? 1 : 2};
		};
		return (isProjectMain(path) ? read() : orWarning(warn, read)) ?? [];
	});
	const including = files.findLast(({data}) => tableOf(data.task_config).includes);
	const includes = textsOf(tableOf(including?.data.task_config).includes ?? taskFolders);
	const included = includes.flatMap(written => {
		const name = fromHome(written.replace(/\{\{ ?config_root ?\}\}/, '.'));
		const isGlob = /[*?[{]/.test(name) && !existsSync(resolve(folder, name));
		const names = isGlob
			? globbed(name, {cwd: folder, onlyFiles: false, expandDirectories: false}, warn).sort()
			: [name];
		const generation = isGlob || name !== written ? 2 : (including?.generation ?? (main ? 1 : 2));
		const places = names
			.map(each => resolve(folder, each))
			.filter(place => (generation === 1 && folder === project) || mayRead(place));
		return places.flatMap(place => entriesAt(place, generation, warn));
	});
	const inline = files.flatMap(({tasks, generation}) => tasks.map(([name, value]): Entry => [name, value, generation]));
	const isMonorepo = files.some(({data}) => (data.monorepo_root ?? data.experimental_monorepo_root) === true);
	return {
		definitions: merged([...included, ...inline]),
		vars: Object.assign({}, ...files.map(({data}) => tableOf(data.vars))),
		monorepoRoots: isMonorepo ? files.flatMap(({data}) => textsOf(tableOf(data.monorepo).config_roots)) : undefined,
	};
}
