import {closeSync, existsSync, openSync, readSync, statSync} from 'node:fs';
import {basename, delimiter, dirname, join} from 'node:path';
import {isWindows} from '../../../system/host.js';
import {commandWord} from '../../command-word.js';
import {orWarning, readLines} from '../../data.js';
import {isRepository, namesIn} from '../../folders.js';
import type {FileTasks, Source, Task} from '../../task.js';
import {describeScript} from './description.js';
import {leadingScript, topScript} from './names.js';

const folderNames = ['scripts', 'script', 'bin'];
const largestRead = 1_000_000;
/** The marks of a stub that Bundler, Rails, Composer or another tool has written. */
const stubMark =
	/^\W*(?:this (?:file|script) (?:was|is|has been) (?:auto-?|automatically )?generated|(?:code |auto-?)generated|@generated)|Gem\.bin_path|^require ["']rails\/commands|^Rake\.application\.run/im;
const libraryName = /^_|(?:^|[-_.])(?:lib|common|utils?|helpers?|functions|env|vars)(?:\.\w+)?$/;

/** Reads only two bytes, since data files lie among the scripts too. */
function startsLikeScript(file: string): boolean {
	try {
		const [descriptor, start] = [openSync(file, 'r'), Buffer.alloc(2)];
		readSync(descriptor, start);
		closeSync(descriptor);
		return start.toString() === '#!';
	} catch {
		return false;
	}
}

/** The words that start a script with no executable bit, from its `#!` line. */
function interpreterOf(text: string): string[] | undefined {
	const line = /^#!\s*(?:\S*\/env\s+(?:-S\s+)?|(?:\/usr)?\/bin\/)?(\S.*)/.exec(text)?.[1];
	const hasCode = /^\s*[^\s#]/m.test(text);
	return hasCode ? line?.trim().split(/\s+/) : undefined;
}

/** `path` leads from the project's folder. */
function scriptAt(project: string, path: string): Task[] {
	const [file, name] = [join(project, path), basename(path)];
	const stats = existsSync(file) ? statSync(file) : undefined;
	if (isWindows || !stats?.isFile() || name.startsWith('.') || name.endsWith('~')) return [];
	const isExecutable = (stats.mode & 0o111) !== 0;
	if (!isExecutable && !startsLikeScript(file)) return [];
	// A compiled program has no text.
	const text =
		orWarning(
			() => {},
			() => (stats.size > largestRead ? '' : readLines(file)),
		) ?? '';
	const interpreter = isExecutable ? [] : interpreterOf(text);
	const short = name.replace(/\.\w+$/, '');
	// Some file systems call every file executable.
	if (!interpreter || (!text.startsWith('#!') && short !== name && !name.endsWith('.sh'))) return [];
	const start = text.slice(0, 8000);
	const isStub = stubMark.test(start.slice(0, 1000));
	const isHelper = isStub || (!isExecutable && libraryName.test(name));
	return [
		{
			// The name has no folder, since a path on the command line would be taken for a menufile.
			name,
			command: [...interpreter, path].map(commandWord).join(' '),
			aliases: [short],
			description: isStub ? undefined : describeScript(start, name),
			recipe: start.split('\n', 40).join('\n'),
			visibility: isHelper ? 'more' : undefined,
			leads: !isHelper && (leadingScript.test(name) || path.startsWith('./')),
			generation: isExecutable ? 2 : 3,
		},
	];
}

/** Of `script/dev` and `bin/dev`, only the first leads: two rows with one label could not be told apart. */
const leadingOnce = (tasks: readonly Task[]): Task[] =>
	tasks.map(task =>
		task.leads && tasks.find(({name}) => name === task.name) !== task ? {...task, leads: false} : task,
	);

const asFile = (tasks: readonly Task[]): FileTasks => ({
	runner: {name: 'script', words: []},
	tasks: leadingOnce(tasks),
	submenu: 'Scripts',
});

export const scripts: Source = {
	files: folderNames,
	generation: 2,
	usualName: 'scripts/',
	hasCommonName: true,
	read(path, {folders}) {
		const project = dirname(path);
		const isInstallation = (folder: string): boolean =>
			['pyvenv.cfg', 'conda-meta'].some(name => existsSync(join(project, name))) ||
			(!folders.some(isRepository) && (process.env.PATH ?? '').split(delimiter).includes(join(project, folder)));
		const paths = folderNames
			.filter(folder => !isInstallation(folder))
			.flatMap(folder =>
				namesIn(join(project, folder))
					.sort()
					.map(name => `${folder}/${name}`),
			);
		return asFile(paths.flatMap(each => scriptAt(project, each)));
	},
};

/** Scripts such as `./test.sh`. They count only at the top of a repository, or in the user's folder outside one. */
export const topScripts: Source = {
	files: [topScript],
	generation: 3,
	hasCommonName: true,
	read(path, {folders}) {
		const project = dirname(path);
		const isTop = isRepository(project) || !folders.some(isRepository);
		const names = isTop
			? namesIn(project)
					.filter(name => topScript.test(name))
					.sort()
			: [];
		return asFile(names.flatMap(name => scriptAt(project, `./${name}`)).filter(({recipe}) => recipe?.startsWith('#!')));
	},
};
