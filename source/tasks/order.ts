import {namesIn} from './folders.js';
import {isPlaceholder} from './names.js';
import type {Task, TaskFile} from './task.js';

const otherLanguage =
	/^(?:composer\.json|Cargo\.toml|go\.mod|pyproject\.toml|setup\.py|Gemfile|mix\.exs|pom\.xml|build\.gradle(?:\.kts)?|CMakeLists\.txt)$/;
const aboutDocs = /\b(?:docs?|vitepress|vuepress|docusaurus|docsify|antora|markdownlint|prettier|husky|commitlint)\b/;
const callsManager = /\b(?:npm|pnpm|yarn|bun) (?!i\b|install\b|ci\b)\w/;
const callsOtherRunner = /(?:^|[;&|] *)(?:make|just|task|mise|deno task|composer) /;

const dailyNames = ['build', 'test', 'dev', 'start'];

const isManifest = ({path}: TaskFile): boolean => path.endsWith('package.json');
const hasAnyOf = ({tasks}: TaskFile, names: readonly string[]): boolean =>
	tasks.some(task => !task.visibility && names.includes(task.name));

/** Whether a package.json only supports a project that has another main runner. */
function isSideFile(manifest: TaskFile, others: readonly TaskFile[]): boolean {
	const {tasks, members = [], folder} = manifest;
	const listed = tasks.filter(task => !task.visibility && !isPlaceholder(task));
	if (listed.every(({name, recipe}) => aboutDocs.test(`${name} ${recipe}`))) return true;
	if (members.length === 0 && namesIn(folder).some(name => otherLanguage.test(name))) return true;
	if (!hasAnyOf(manifest, dailyNames) && others.some(file => !file.submenu && hasAnyOf(file, dailyNames))) return true;
	const callers = others.flatMap(file => file.tasks).filter(({recipe = ''}) => callsManager.test(recipe));
	return callers.length * 2 > listed.length && !listed.some(({recipe = ''}) => callsOtherRunner.test(recipe));
}

/** The files of one folder, the main runner's first. */
function mainRunnerFirst(files: readonly TaskFile[]): readonly TaskFile[] {
	const manifest = files.find(isManifest);
	const others = files.filter(file => file !== manifest && !file.leadsAs);
	return manifest && others.length > 0 && isSideFile(manifest, others)
		? [...files.filter(file => file !== manifest), manifest]
		: files;
}

/** The tools whose commands lead: no task file, and no tool before them, has a `build` or `test`. */
function leadingTools(files: readonly TaskFile[]): TaskFile[] {
	const covering = files.filter(file => !file.submenu && hasAnyOf(file, ['build', 'test']));
	const leading: TaskFile[] = [];
	for (const file of files.filter(({leadsAs}) => leadsAs)) {
		// A framework's package.json builds its assets, and not the project.
		const rivals = file.leadsAs === 'framework' ? covering.filter(each => !isManifest(each)) : covering;
		if (rivals.length > 0) continue;
		leading.push(file);
		if (hasAnyOf(file, ['build', 'test'])) covering.push(file);
	}
	return leading;
}

/** Some tasks of one file, and the submenu that they stand in, if not on the first page. */
export type Part = {readonly file: TaskFile; readonly tasks: readonly Task[]; readonly submenu?: string};

/**
 * The tasks in the order of the screen: the nearest folder's first. In a folder, the scripts that test and set up come
 * first, then a leading tool, and then the task files.
 */
export function partsOf(all: readonly TaskFile[]): Part[] {
	const last = all.filter(({source}) => source.comesLast).map(file => ({file, tasks: file.tasks}));
	return [...runnersParts(all.filter(({source}) => !source.comesLast)), ...last];
}

function runnersParts(files: readonly TaskFile[]): Part[] {
	const tools = leadingTools(files);
	const taskFiles = files.filter(file => !file.submenu);
	const hasMainRows =
		tools.length > 0 || taskFiles.some(({tasks, members}) => members?.length || tasks.some(task => !task.visibility));
	// If a daily task calls the script, or a task has its name, that task is the project's way.
	const leads = ({leads, name, aliases = [], command = name}: Task): boolean => {
		const path = command.split(' ').at(-1)?.replace(/^\.\//, '') ?? '';
		const isRival = (task: Task): boolean =>
			[name, ...aliases].includes(task.name) ||
			([...dailyNames, 'check', 'setup'].includes(task.name) && Boolean(task.recipe?.includes(path)));
		return leads === true && !taskFiles.some(file => file.tasks.some(task => !task.visibility && isRival(task)));
	};
	const split = (file: TaskFile, tasks: readonly Task[], usual?: string): Part[] =>
		[...new Set([usual, ...tasks.map(task => task.submenu ?? usual)])]
			.map(submenu => ({file, submenu, tasks: tasks.filter(task => (task.submenu ?? usual) === submenu)}))
			.filter(part => part.tasks.length > 0);
	return [...new Set(files.map(({folder}) => folder))].flatMap(folder => {
		const here = mainRunnerFirst(files.filter(file => file.folder === folder));
		const rest = (file: TaskFile): Part[] => {
			const tasks = file.tasks.filter(task => !leads(task));
			// Where scripts are all there is, those that do not lead follow on the same page.
			return split(file, tasks, !hasMainRows && tasks.length < file.tasks.length ? undefined : file.submenu);
		};
		return [
			...here.flatMap(file => split(file, file.tasks.filter(leads))),
			...here.filter(file => tools.includes(file)).flatMap(file => split(file, file.tasks)),
			...here.filter(file => !tools.includes(file)).flatMap(rest),
		];
	});
}
