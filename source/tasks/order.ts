import {namesIn} from './folders.js';
import {isPlaceholder} from './names.js';
import type {TaskFile} from './task.js';

const otherLanguage =
	/^(?:composer\.json|Cargo\.toml|go\.mod|pyproject\.toml|setup\.py|Gemfile|mix\.exs|pom\.xml|build\.gradle(?:\.kts)?|CMakeLists\.txt)$/;
const aboutDocs = /\b(?:docs?|vitepress|vuepress|docusaurus|docsify|antora|markdownlint|prettier|husky|commitlint)\b/;
const callsManager = /\b(?:npm|pnpm|yarn|bun) (?!i\b|install\b|ci\b)\w/;
const callsOtherRunner = /(?:^|[;&|] *)(?:make|just|task|mise|deno task|composer) /;

/** Whether a package.json only supports a project that has another main runner. */
function isSideFile({tasks, members = [], folder}: TaskFile, others: readonly TaskFile[]): boolean {
	const listed = tasks.filter(task => !task.visibility && !isPlaceholder(task));
	if (listed.every(({name, recipe}) => aboutDocs.test(`${name} ${recipe}`))) return true;
	if (members.length === 0 && namesIn(folder).some(name => otherLanguage.test(name))) return true;
	const callers = others.flatMap(file => file.tasks).filter(({recipe = ''}) => callsManager.test(recipe));
	return callers.length * 2 > listed.length && !listed.some(({recipe = ''}) => callsOtherRunner.test(recipe));
}

/** The files as the screen shows them: the nearest folder's first, and in each folder the main runner's. */
export function mainRunnerFirst(files: readonly TaskFile[]): TaskFile[] {
	return [...new Set(files.map(({folder}) => folder))].flatMap(folder => {
		const here = files.filter(file => file.folder === folder);
		const manifest = here.find(({path}) => path.endsWith('package.json'));
		const others = here.filter(file => file !== manifest);
		return manifest && others.length > 0 && isSideFile(manifest, others) ? [...others, manifest] : here;
	});
}
