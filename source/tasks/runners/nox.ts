// A noxfile is a program. This reads its decorated functions, and not the sessions that it computes.
import {platform} from '../../system/host.js';
import {readLines} from '../data.js';
import {callOf} from '../pyproject.js';
import {firstSentence} from '../sentences.js';
import {eachNameOnce, type Source, type Task} from '../task.js';

const stringOrComment = /"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#[^\n]*/gs;

/** Where the bracket that opens at `start` has closed. */
function endOfBrackets(code: string, start: number): number {
	let depth = 0;
	for (let index = start; index < code.length; index++) {
		depth += Number(code[index] === '(') - Number(code[index] === ')');
		if (depth === 0) return index + 1;
	}
	return code.length;
}

/** The lines that open the blocks around the end of some code, which has this indent. An `else` is its `if`, negated. */
function blocksAround(code: string, indent: number): string[] {
	const blocks: string[] = [];
	let [depth, isElse] = [indent, false];
	for (const line of indent > 0 ? code.split('\n').reverse() : []) {
		const own = line.search(/[^\s)]/);
		if (own < 0 || own >= depth || /^\s*\)/.test(line)) continue;
		const text = line.trim();
		if (text.startsWith('else') || (isElse && text.startsWith('elif'))) [depth, isElse] = [own + 1, true];
		else {
			blocks.push(isElse ? text.replace(/^if /, 'if not ') : text);
			[depth, isElse] = [own, false];
		}
	}
	return blocks;
}

/** Whether a block's line is a plain test of `sys.platform` that fails here. */
function isForOtherSystem(line: string, strings: readonly string[]): boolean {
	const [, not, operator, index] =
		/^(?:el)?if (not )?sys\.platform *(==|!=|\.startswith\() *"(\d+)"\)? *:$/.exec(line) ?? [];
	if (!operator) return false;
	return platform.startsWith(strings[Number(index)] ?? '') === ((operator === '!=') !== Boolean(not));
}

function sessionsIn(text: string): Task[] {
	// Each string is replaced by its number, so that nothing inside one looks like code.
	const strings: string[] = [];
	const code = text.replace(stringOrComment, token =>
		token.startsWith('#') ? '' : `"${strings.push(token.replace(/^("""|'''|["'])(.*)\1$/s, '$2')) - 1}"`,
	);
	const aliases = [...code.matchAll(/\bsession +as +(\w+)|^(\w+) *= *nox\.session *$/gm)].map(
		([, imported, assigned]) => imported ?? assigned,
	);
	const decorator = new RegExp(`^([ \\t]*)@(?:((?:\\w+\\.)*session)|${[...aliases, 'session'].join('|')})\\b`, 'gm');
	return [...code.matchAll(decorator)].flatMap(({0: whole, 1: indent = '', 2: plain, index}): Task | [] => {
		const rest = code.slice(index + whole.length);
		const [definition, functionName] = /^[ \t]*def +([^\s(]+) *(?=\()/m.exec(rest) ?? [];
		const blocks = blocksAround(code.slice(0, index), indent.length);
		// In a function or a loop, the sessions and their names are computed.
		if (!definition || blocks.some(line => /^(?:def|for|while|class)\b/.test(line))) return [];
		const options = rest.slice(0, endOfBrackets(rest, 0));
		const [, given] = /\bname\s*=\s*([^\s,)]+)/.exec(options) ?? [];
		const name = given ? strings[Number(/^"(\d+)"$/.exec(given)?.[1])] : functionName;
		const body = rest.slice(endOfBrackets(rest, rest.indexOf(definition) + definition.length));
		const docstring = strings[Number(/^[^:]*:\s*[ru]?"(\d+)"/.exec(body)?.[1])];
		if (!name) return [];
		return {
			name,
			description: docstring && firstSentence(docstring.split('\n')),
			visibility: blocks.some(line => isForOtherSystem(line, strings)) ? 'more' : undefined,
			generation: plain && indent === '' ? 2 : 3,
		};
	});
}

export const nox: Source = {
	files: ['noxfile.py'],
	generation: 2,
	read: (path, context) => ({
		runner: {name: 'nox', words: [...callOf('nox', context), '-s'], needsDashes: true},
		tasks: eachNameOnce(
			sessionsIn(readLines(path)).toSorted((a, b) => Number(Boolean(a.visibility)) - Number(Boolean(b.visibility))),
		),
	}),
};
