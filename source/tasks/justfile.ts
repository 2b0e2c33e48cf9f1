import {dirname, join, resolve} from 'node:path';
import {platform} from '../system/host.js';
import {readEachOnce, type Task, type TaskGroup} from './task.js';

const quotedText = /'''[\s\S]*?'''|"""[\s\S]*?"""|```[\s\S]*?```|'[^']*'|"(?:[^"\\]|\\[\s\S])*"|`[^`]*`/.source;
/** A line of a recipe's body, a comment, or a statement, whose strings may run over several lines. */
const statement = new RegExp(`[ \\t#].*\\n?|(?:${quotedText}|#.*|\\\\\\n|.)*\\n?`, 'g');
const systems: Readonly<Record<string, boolean>> = {
	linux: platform === 'linux',
	macos: platform === 'darwin',
	openbsd: platform === 'openbsd',
	unix: true,
	windows: false,
};

/** A recipe's name and required parameters, if this statement starts one. */
function recipeOf(text: string): Omit<Task, 'description'> | undefined {
	let bare = text.replace(new RegExp(quotedText, 'g'), "''").replaceAll('\\\n', ' ');
	for (let depth = 0; depth < 10; depth++) bare = bare.replace(/\([^()]*\)/g, "''");
	const [, name, list = ''] = /^@?([A-Za-z_][\w-]*)([^:#\n]*):(?![=:])/.exec(bare) ?? [];
	const parameters = list
		.replace(/\s*=\s*/g, '=')
		.split(/\s+/)
		.flatMap(word => /^\+?\$?([\w-]+)$/.exec(word)?.[1] ?? []);
	return name === undefined ? undefined : {name, parameters};
}

function isOffered(name: string, attributes: string): boolean {
	const words = attributes.replace(new RegExp(quotedText, 'g'), '').split(/\W+/);
	const limits = words.filter(word => Object.hasOwn(systems, word));
	return (
		!name.startsWith('_') && !words.includes('private') && (limits.length === 0 || limits.some(word => systems[word]))
	);
}

/** The public recipes of a folder's justfile, read as text: asking just could run its backticks. */
export function justRecipes(folder: string, files: readonly string[]): TaskGroup | undefined {
	const file = files.find(name => /^\.?justfile$/i.test(name));
	if (!file) return undefined;
	const readOnce = readEachOnce();
	const tasks = new Map<string, Task>();

	function read(path: string): void {
		let [comment, attributes] = ['', ''];
		for (const [text] of readOnce(path).matchAll(statement)) {
			if (text.startsWith('[')) {
				attributes += text;
				continue;
			}
			const imported = /^import\??\s+(['"])(.+?)\1/.exec(text)?.[2];
			if (imported) read(resolve(dirname(path), imported));
			const recipe = recipeOf(text);
			const description = /\bdoc\s*[(:]\s*(['"])(.*?)\1/.exec(attributes)?.[2] ?? comment;
			if (recipe && isOffered(recipe.name, attributes)) tasks.set(recipe.name, {...recipe, description});
			[comment, attributes] = [/^#(?!!)(.*)/.exec(text)?.[1]?.trim() ?? '', ''];
		}
	}

	read(join(folder, file));
	return {file, runner: ['just'], tasks: [...tasks.values()]};
}
