// Yarn's shell reads one line, with rules of its own. This respells a script so that it means there what it means in sh.
import {expressionIn, isSimple} from './arithmetic.js';

/** Thrown for a part of sh that the portable shell does not have. */
export class UnsupportedSyntax extends Error {}

const variable = /\$(?:(\d|[A-Za-z_]\w*)|\{(\d+|[A-Za-z_]\w*)(\}|:[-+]))/y;
const inQuotes = /\\[\s\S]|\$\(\(?|\$\{[^}]*\}?|[\s\S]/y;
const bare = /'[^']*'|\\[\s\S]|\$\(\(?|\$\{[^}]*\}?|\$'|<<<?|\d?>>? *\/dev\/(?:null|std(?:out|err))(?: +2>&1)?|[\s\S]/y;

/** What stands in for a redirection to a device. Yarn's `2>&1` would ignore the redirection before it. */
const redirected = (piece: string): string =>
	piece
		.replace(/null +2>&1/, 'null 2>/dev/null')
		.replace(/>>? *\/dev\/std(out|err)/, (_, name) => `>&${name === 'out' ? 1 : 2}`);

class Translator {
	output = '';
	private position = 0;
	/** The quotes, brackets and braces that are open. */
	private readonly open: string[] = [];

	constructor(
		private readonly script: string,
		private readonly names: readonly string[],
	) {
		while (this.position < script.length) this.output += this.takeVariable() ?? this.takePiece();
	}

	private take(pattern: RegExp): RegExpExecArray | null {
		pattern.lastIndex = this.position;
		const match = pattern.exec(this.script);
		if (match) this.position = pattern.lastIndex;
		return match;
	}

	/** Yarn's shell counts arguments from 0, and minds the case of a name. */
	private nameFor(written: string): string {
		if (/^\d/.test(written)) return `INKMENU_ARG_${written}`;
		const isOwn = new RegExp(`\\b${written}=|\\bread .*\\b${written}\\b`).test(this.script);
		if (isOwn || this.names.includes(written)) return written;
		return this.names.find(name => name.toUpperCase() === written.toUpperCase()) ?? written;
	}

	/** Each variable gets a default, since Yarn's shell fails on an unset one. */
	private takeVariable(): string | undefined {
		const [, short, written = short, operator = '}'] = this.take(variable) ?? [];
		if (written === undefined) return undefined;
		if (operator === '}') return written === 'PWD' ? '$(pwd)' : `\${${this.nameFor(written)}:-}`;
		this.open.push('{');
		return `\${${this.nameFor(written)}${operator}`;
	}

	private takeArithmetic(): string {
		const expression = expressionIn(this.script.slice(this.position));
		this.position += expression.length;
		if (!this.take(/\)\)/y) || !isSimple(expression)) throw new UnsupportedSyntax(`$((${expression.slice(0, 40)}))`);
		const named = expression.replace(/\$\{\w+\}|\$\d|\$?[A-Za-z_]\w*/g, found => {
			return `\${${this.nameFor(found.replace(/\W/g, ''))}:-0}`;
		});
		return `$((${named.replace(/\s/g, ' ')}))`;
	}

	private takePiece(): string {
		const inner = this.open.at(-1);
		const [piece = ''] = this.take(inner === '"' ? inQuotes : bare) ?? [];
		if (piece === '$((') return this.takeArithmetic();
		if (piece === '$' && !/[@*#?$!-]/.test(this.script.charAt(this.position))) return '\\$';
		if (piece === '`') throw new UnsupportedSyntax('`...`, only $(...)');
		if (piece === '<<' || piece === "$'" || (piece.startsWith('${') && !/^\$\{[@*#?]\}$/.test(piece))) {
			throw new UnsupportedSyntax(piece.slice(0, 40));
		}
		if (piece === '\\\n') return '';
		if (piece === '"' && inner === '"') this.open.pop();
		else if (piece === '"' || (piece === '(' && inner !== '"')) this.open.push(piece);
		else if (piece === '$(') this.open.push('(');
		else if ((piece === ')' && inner === '(') || (piece === '}' && inner === '{')) this.open.pop();
		// In double quotes, sh keeps a backslash before most characters.
		else if (inner === '"') return /^\\[^$`"\\]/.test(piece) ? `\\${piece}` : piece === '\\`' ? '`' : piece;
		else return this.respelled(piece);
		return piece;
	}

	private respelled(piece: string): string {
		const startsWord = /(?:^|[\s;&|(])$/.test(this.output.slice(-1));
		if (piece === '#' && startsWord) return this.take(/.*/y) ? '' : piece;
		if (piece === '\n') return /(?:^|[;&|({])\s*$/.test(this.output) ? ' ' : '; ';
		const isHome = piece === '~' && (startsWord || /(?:^|\s)\w+=$/.test(this.output));
		if (isHome && /^[\s/;]?$/.test(this.script.charAt(this.position))) return '"${HOME}"';
		return /^\d?>./.test(piece) ? redirected(piece) : piece;
	}
}

/** `names` are those of the variables, which on Windows ignore case. */
export const translate = (script: string, names: readonly string[]): string => new Translator(script, names).output;
