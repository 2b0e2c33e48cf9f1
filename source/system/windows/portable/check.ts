// Refuses, before anything runs, what Yarn's shell would get wrong or stop at halfway.
import {type Argument, type CommandChain, type CommandLine, parseShell, type ShellLine} from '@yarnpkg/parsers';
import {findProgram} from '../programs.js';
import {unknownOption} from './builtins.js';
import {UnsupportedSyntax} from './translate.js';
import {wildcards} from './wildcards.js';

const wordsIn = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));
const syntax =
	wordsIn(`if then for while until case function select ! [[ . alias break command continue eval exec getopts
	local readonly return set shift source trap type umask wait`);
// Some of these would reach cmd.exe, and mean something else there.
const unixTools =
	wordsIn(`awk basename bash chmod cp cut date df dirname env grep head id ln ls mkdir mktemp mv ps rm rmdir
	sed seq sh sudo tail tee touch tr uname uniq wc which xargs`);

function checkArgument(argument: Argument): void {
	if (argument.type === 'redirection') {
		argument.args.forEach(checkArgument);
		return;
	}
	const kinds = argument.segments.map(({type}) => type);
	// The value would become a part of the pattern.
	if (kinds.includes('glob') && kinds.some(kind => kind === 'variable' || kind === 'shell')) {
		throw new UnsupportedSyntax('wildcard beside a variable');
	}
	const hasQuoted = argument.segments.some(segment => 'text' in segment && /[*?[\]{(!]/.test(segment.text));
	if (kinds.includes('glob') && hasQuoted) throw new UnsupportedSyntax('wildcard beside a quoted one');
	for (const segment of argument.segments) if (segment.type === 'shell') checkLines(segment.shell);
}

/** A word's text, or nothing where only the run will tell it. */
const textOf = (argument: Argument): string =>
	argument.type === 'argument' && argument.segments.every(({type}) => type === 'text')
		? argument.segments.map(segment => ('text' in segment ? segment.text : '')).join('')
		: '';

function checkWords([name = '', ...words]: readonly string[]): void {
	if (syntax.has(name) || (unixTools.has(name) && !findProgram(name, process.env, '.')))
		throw new UnsupportedSyntax(`"${name}"`);
	const option = unknownOption(name, words);
	if (option) throw new UnsupportedSyntax(`"${name} ${option}"`);
}

function checkChain(chain: CommandChain, isPiped: boolean): void {
	if ('envs' in chain) for (const {args} of chain.envs) args.forEach(checkArgument);
	if (chain.type === 'command') {
		checkWords(chain.args.map(textOf));
		chain.args.forEach(checkArgument);
		const kinds = chain.args.map(each => (each.type === 'redirection' ? `${each.fd ?? 1}${each.subtype}` : ''));
		if (/1>>?,.*2>&/.test(kinds.join())) throw new UnsupportedSyntax('2>&1 after a redirection to a file');
	} else if (chain.type !== 'envs') {
		if (isPiped || chain.then || chain.args.length > 0)
			throw new UnsupportedSyntax('pipe or redirection for a group of commands');
		checkLines(chain.type === 'group' ? chain.group : chain.subshell);
	}
	if (chain.then) checkChain(chain.then.chain, true);
}

function checkLines(lines: ShellLine): void {
	for (const {type, command} of lines) {
		if (type === '&') throw new UnsupportedSyntax('background jobs (&)');
		for (let line: CommandLine | undefined = command; line; line = line.then?.line) checkChain(line.chain, false);
	}
}

function parsed(line: string): ShellLine {
	try {
		return parseShell(line, wildcards);
	} catch {
		const keyword = line.split(/[\s;]+/).find(word => syntax.has(word));
		throw new UnsupportedSyntax(keyword ? `"${keyword}"` : 'way to read this command');
	}
}

export const check = (line: string): void => checkLines(parsed(line));
