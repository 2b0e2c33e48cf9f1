// The build gives this to Yarn's shell in place of cross-spawn.
import {type ChildProcess, execFileSync, type SpawnOptions} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import crossSpawn from 'cross-spawn';
import {exitStatus} from '../../../text/failure.js';
import {endedByCtrlC, findProgram} from '../programs.js';

/** npm's own batch file prefers an npm that was installed later. */
function npmScript(name: string, folder: string, node: string, {env, cwd}: SpawnOptions): string {
	const scriptIn = (place: string, file = `${name}-cli.js`): string => join(place, 'node_modules/npm/bin', file);
	const finder = scriptIn(folder, 'npm-prefix.js');
	const prefix = existsSync(finder)
		? execFileSync(node, [finder], {env, cwd, encoding: 'utf8', stdio: 'pipe'}).trim()
		: folder;
	return scriptIn(existsSync(scriptIn(prefix)) ? prefix : folder);
}

/** The Node program that a batch file starts, if the file is only a shim such as npm.cmd or pnpm.cmd. */
function behindShim(file: string, options: SpawnOptions): string[] | undefined {
	const [text, folder] = [readFileSync(file, 'utf8'), dirname(file)];
	const node = existsSync(join(folder, 'node.exe')) ? join(folder, 'node.exe') : process.execPath;
	const npm = /%~dp0\\node_modules\\npm\\bin\\(np[mx])-cli\.js/.exec(text)?.[1];
	if (npm) return [node, npmScript(npm, folder, node, options)];
	const script = /(?:\bnode|"%_prog%") +"%~?dp0%?\\([^"%]+)" %\*/.exec(text)?.[1];
	const isPlain = !/NODE_PATH|_prog=(?!node"|%dp0%\\node\.exe")/.test(text);
	return script && isPlain ? [node, join(folder, script)] : undefined;
}

/** Avoids cmd.exe where it can, since cmd.exe takes no line break and asks a question of its own after Ctrl-C. */
export default function start(name: string, args: readonly string[], options: SpawnOptions): ChildProcess {
	const file = findProgram(name, options.env ?? {}, String(options.cwd));
	const [program = name, ...first] = (file && /\.cmd$/i.test(file) && behindShim(file, options)) || [file ?? name];
	const child = crossSpawn(program, [...first, ...args], options);
	// As in sh, Ctrl-C ends the whole script, unless the program that got it lives on.
	return child.once('exit', code => code === endedByCtrlC && process.exit(exitStatus.interrupted));
}
