import {lstatSync} from 'node:fs';
import {dirname, isAbsolute, join, resolve} from 'node:path';

/** The status of a program that Ctrl-C has ended. */
export const endedByCtrlC = 0xc000013a;

/** A variable's value, however its name is spelled. */
export function valueIn(environment: NodeJS.ProcessEnv, name: string): string | undefined {
	return Object.entries(environment).findLast(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}

// Avoids `stat`, which fails for the links by which the Microsoft Store installs programs.
function isProgram(path: string): boolean {
	try {
		return !lstatSync(path).isDirectory();
	} catch {
		return false;
	}
}

/** Where a program is. Unlike Windows itself, this does not look in the present folder first. */
export function findProgram(program: string, environment: NodeJS.ProcessEnv, folder: string): string | undefined {
	const endings = /\.\w{3}$/.test(program) ? [''] : (valueIn(environment, 'PATHEXT') ?? '.EXE;.CMD').split(';');
	const listed = (valueIn(environment, 'PATH') ?? '').replaceAll('"', '').split(';').filter(isAbsolute);
	return (/[\\/]/.test(program) ? [folder] : listed)
		.flatMap(place => endings.map(ending => resolve(place, program + ending.toLowerCase())))
		.find(isProgram);
}

/** A shell of Git for Windows. It is not looked for on the PATH, where `bash.exe` is the way into WSL. */
export function findGitShell(name: string, environment: NodeJS.ProcessEnv): string | undefined {
	const git = findProgram('git', environment, '.');
	const under = (variable: string, ...parts: string[]): string[] => {
		const base = valueIn(environment, variable);
		return base ? [join(base, ...parts)] : [];
	};
	const homes = [
		...(git ? ['..', '../..', '../apps/git/current'].map(way => join(dirname(git), way)) : []),
		...under('ProgramFiles', 'Git'),
		...under('LOCALAPPDATA', 'Programs', 'Git'),
	];
	// The shell in `bin` puts Git's other tools on the PATH.
	return homes.map(home => join(home, 'bin', `${name}.exe`)).find(isProgram);
}
