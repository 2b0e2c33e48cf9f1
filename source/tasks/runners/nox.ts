// A noxfile is a program. This reads its decorated functions, and not the sessions that it computes.
import {readLines} from '../data.js';
import {callOf} from '../pyproject.js';
import {firstSentence} from '../sentences.js';
import type {Source, Task} from '../task.js';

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

function sessionsIn(text: string): Task[] {
	// Each string is replaced by its number, so that nothing inside one looks like code.
	const strings: string[] = [];
	const code = text.replace(stringOrComment, token =>
		token.startsWith('#') ? '' : `"${strings.push(token.replace(/^("""|'''|["'])(.*)\1$/s, '$2')) - 1}"`,
	);
	return code
		.split(/^@(?:\w+\.)*session\b/m)
		.slice(1)
		.flatMap(rest => {
			const [definition, functionName] = /^def +([^\s(]+) *(?=\()/m.exec(rest) ?? [];
			if (!definition) return [];
			const options = rest.slice(0, endOfBrackets(rest, 0));
			const [, given] = /\bname\s*=\s*([^\s,)]+)/.exec(options) ?? [];
			const name = given ? strings[Number(/^"(\d+)"$/.exec(given)?.[1])] : functionName;
			const body = rest.slice(endOfBrackets(rest, rest.indexOf(definition) + definition.length));
			const docstring = strings[Number(/^[^:]*:\s*[ru]?"(\d+)"/.exec(body)?.[1])];
			return name ? {name, description: docstring && firstSentence(docstring.split('\n'))} : [];
		});
}

export const nox: Source = {
	files: ['noxfile.py'],
	generation: 2,
	read: (path, context) => ({
		runner: {name: 'nox', words: [...callOf('nox', context), '-s'], needsDashes: true},
		tasks: sessionsIn(readLines(path)),
	}),
};
