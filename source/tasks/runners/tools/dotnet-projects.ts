import {basename, dirname, join, posix} from 'node:path';
import {namesIn} from '../../folders.js';
import type {Filling, Project} from './tool.js';

const solution = /\.slnx?$/;
const projectFile = /\.(?:cs|fs|vb)proj$/;
const isProgram = /<OutputType>\s*(?:Win)?Exe\s*<|Sdk="Microsoft\.NET\.Sdk\.(?:Web|Worker|BlazorWebAssembly)"/i;
const isAuxiliary =
	/(?:^|[/.])(?:\w*tests?|test\w*|specs?|\w*bench\w*|perf\w*|samples?|examples?|snippets|build|tools?)[/.]/i;

/** A folder's solution, else its project, else the solution in its `src` or `Source`. Of several, the shortest name is the main one. */
export function findDotnetFile(names: readonly string[], folder: string): string | undefined {
	const shortest = (all: readonly string[], pattern: RegExp): string | undefined =>
		all.filter(name => pattern.test(name)).sort((a, b) => a.length - b.length)[0];
	const here = shortest(names, solution) ?? shortest(names, projectFile);
	const source = here === undefined && names.find(name => /^(?:src|source)$/i.test(name));
	const inSource = source && shortest(namesIn(join(folder, source)), solution);
	return inSource ? `${source}/${inSource}` : here;
}

/** dotnet finds its file by itself only if the folder has no other that it could mean. */
function isFoundByDotnet({folder, marker}: Project): boolean {
	const candidates = namesIn(folder).filter(name => /\.(?:sln[xf]?|\w*proj)$/.test(name));
	return candidates.length === 1 && candidates[0] === marker;
}

export const dotnetTarget = (project: Project): Filling[] => [
	{words: isFoundByDotnet(project) ? [] : [project.marker.replace(/^-/, './-')]},
];

/** The projects that make a program, apart from tests, benchmarks and samples. */
export function dotnetPrograms(project: Project): Filling[] {
	const {marker, text} = project;
	const listed = [...text(marker).matchAll(/"([^"\n]+\.(?:cs|fs|vb)proj)"/g)].map(([, path = '']) =>
		posix.join(dirname(marker), path.replaceAll('\\', '/')),
	);
	return (solution.test(marker) ? listed.filter(path => !isAuxiliary.test(path)) : [marker])
		.filter(path => isProgram.test(text(path)))
		.map(path => ({
			name: basename(path).replace(projectFile, ''),
			words: path === marker && isFoundByDotnet(project) ? [] : ['--project', path],
		}));
}
