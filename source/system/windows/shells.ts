// Each shell has its own rules for a command line, so scripts and arguments travel in variables wherever they can.
import {existsSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {CannotRun, type Command} from '../../engine/front-end.js';
import {exitStatus} from '../../text/failure.js';
import {quoted} from '../../text/sanitize.js';
import {defaultShell, shellNameOf} from '../../text/shell-quote.js';
import {carriedArguments, forPowerShell, isPowerShell} from '../powershell.js';
import {findGitShell, findProgram} from './programs.js';

/** How to start a command. A `verbatim` command line is not quoted again. */
export type ShellCall = {
	readonly argv: readonly string[];
	readonly variables?: NodeJS.ProcessEnv;
	readonly isVerbatim?: boolean;
	readonly cleanUp?: () => void;
};

function callSh(program: readonly string[], {script, args}: Command): ShellCall {
	const carried = carriedArguments(args);
	const names = Object.keys(carried);
	const start = `set -- ${names.map(name => `"\${${name}-}"`).join(' ')}; unset INKMENU_SCRIPT ${names.join(' ')};`;
	return {
		argv: [...program, '-c', 'eval "$INKMENU_SCRIPT"'],
		variables: {...carried, INKMENU_SCRIPT: `${start} ${script}`},
	};
}

function callPowerShell(program: readonly string[], command: Command, isCaptured: boolean): ShellCall {
	const toUtf8 = 'try { [Console]::OutputEncoding = New-Object Text.UTF8Encoding } catch {}; ';
	const {script, environment} = forPowerShell(command, isCaptured ? toUtf8 : '');
	return {argv: [...program, '-NoProfile', '-Command', script], variables: environment};
}

/** A word as a Windows program splits it off its command line. */
const programWord = (word: string): string =>
	`"${word.replace(/(\\*)("|$)/g, (_, run, end) => run + run + (end && '\\"'))}"`;

/** `/v:on` makes `!RM_name!` work, which is put in only after the line has been parsed. */
function callCmd(
	[program, ...options]: readonly string[],
	{script, args = []}: Command,
	isCaptured: boolean,
): ShellCall {
	const variables: NodeJS.ProcessEnv = {INKMENU_ARGS: args.map(programWord).join(' ')};
	const call = (line: string): ShellCall => {
		const whole = isCaptured ? `chcp 65001 >nul & ${line}` : line;
		return {argv: [program ?? '', ...options, '/d', '/s', '/v:on', '/c', `"${whole}"`], variables, isVerbatim: true};
	};
	if (!script.includes('\n')) return call(script);
	// A command line ends at its first line break. A batch file is read in the code page, so it must be ASCII.
	const ascii = script.replace(/[^\0-\x7f]+/g, (text, place: number) => {
		variables[`INKMENU_TEXT_${place}`] = text;
		return `%INKMENU_TEXT_${place}%`;
	});
	const folder = mkdtempSync(join(tmpdir(), 'inkmenu-'));
	const file = join(folder, 'command.cmd');
	writeFileSync(file, `@echo off\n${ascii}\n`.replaceAll('\n', '\r\n'));
	return {...call(`"${file}"`), cleanUp: () => rmSync(folder, {recursive: true, force: true})};
}

/** `isCaptured` tells that the command has a console of its own, whose code page can be changed. */
export function shellCallFor(command: Command, isCaptured: boolean): ShellCall {
	const {shell, script, args = [], environment, folder} = command;
	const [written = '', ...options] = existsSync(shell) ? [shell] : shell.split(/(?<!\s)\s+(?=[-/])/);
	const name = shellNameOf(written);
	const isSh = /^(?:sh|bash|dash)$/.test(name);
	const found =
		isSh && !/^\w:/.test(written)
			? findGitShell(name === 'bash' ? name : 'sh', environment)
			: findProgram(written.replace(/(?:\.exe)?$/i, '.exe'), environment, folder);
	if (!found && shell === defaultShell) {
		// An author's bundle of the library does not have this file.
		const builtIn = join(__dirname, 'portable-shell.cjs');
		if (existsSync(builtIn)) return {argv: [process.execPath, builtIn, script, ...args]};
	}
	if (!found) {
		const remedy = isSh ? 'Install Git for Windows, which has it.' : 'It is not on the PATH.';
		throw new CannotRun(`cannot start the shell ${quoted(shell)}. ${remedy}`, exitStatus.notFound);
	}
	const program = [found, ...options];
	if (isSh) return callSh(program, command);
	if (isPowerShell(name)) return callPowerShell(program, command, isCaptured);
	return name === 'cmd' ? callCmd(program, command, isCaptured) : {argv: [...program, '-c', script, ...args]};
}
