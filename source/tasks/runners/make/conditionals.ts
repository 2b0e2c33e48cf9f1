import {splitArguments, unknown} from './syntax.js';
import type {Variables} from './variables.js';

/** Whether a branch is taken; undefined if the test depends on a command's output. */
type Truth = boolean | undefined;

function truthOf(test: string, variables: Variables): Truth {
	const [, negated, kind, rest = ''] = /^if(n?)(eq|def)\s*(.*)/s.exec(test) ?? [];
	const inQuotes = /^(["'])(.*?)\1\s+(["'])(.*?)\3$/.exec(rest);
	const sides = inQuotes ? [inQuotes[2] ?? '', inQuotes[4] ?? ''] : splitArguments(rest.slice(1, -1), 2);
	const [left = '', right = ''] = (kind === 'def' ? [`$(${rest})`] : sides).map(side => variables.expand(side).trim());
	if ((left + right).includes(unknown)) return undefined;
	return (kind === 'def' ? left !== '' : left === right) !== (negated === 'n');
}

/** Follows `ifeq` and its like. */
export class Conditionals {
	private readonly open: {taken: Truth; earlier: Truth}[] = [];

	constructor(private readonly variables: Variables) {}

	/** Whether make reads the present line. */
	get truth(): Truth {
		if (this.open.some(({taken}) => taken === false)) return false;
		return this.open.every(({taken}) => taken) || undefined;
	}

	/** Takes a line, and tells whether it was a conditional. */
	take(code: string): boolean {
		const [, word, rest = ''] = /^(ifn?eq|ifn?def|else|endif)(?![^\s(])(?!\s*[:+?]?=|\s*:)\s*(.*)/s.exec(code) ?? [];
		const last = this.open.at(-1);
		if (word === 'endif') this.open.pop();
		else if (word === 'else' && last) {
			const own = rest === '' || truthOf(rest, this.variables);
			last.taken = last.earlier || own === false ? false : last.earlier === false ? own : undefined;
			last.earlier = last.earlier || own || (own === false ? last.earlier : undefined);
		} else if (word?.startsWith('if')) {
			const taken = truthOf(code, this.variables);
			this.open.push({taken, earlier: taken});
		}
		return word !== undefined;
	}
}
