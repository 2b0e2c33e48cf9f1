import {resolve} from 'node:path';
import {matching} from '../folders.js';
import {CommentTracker} from './comments.js';
import {Conditionals} from './conditionals.js';
import {describedBeside} from './descriptions.js';
import {Rules, type Target} from './rules.js';
import {indexOutside, unknown, Variables, wordsOf} from './variables.js';

const modifiers = /^(?:(?:export|override|private)\s+(?![:+?!]*=|:))*/;
const directive = /^(?:export|unexport|undefine|vpath|-?load)(?![^\s(])(?!\s*:)/;

/** The lines of a text. One that ends in a backslash goes on. */
function logicalLines(text: string): string[] {
	const lines: string[] = [];
	let isOpen = false;
	for (const line of text.split('\n')) {
		lines.push(isOpen ? `${lines.pop()}\n${line}` : line);
		isOpen = line.endsWith('\\') && (line.length - line.search(/(?<!\\)\\+$/)) % 2 === 1;
	}
	return lines;
}

type Assignment = [name: string, operator: string, value: string];

function assignmentIn(code: string): Assignment | undefined {
	const sign = indexOutside(code, ':=');
	const [rest] = (sign >= 0 && /^:{0,3}=/.exec(code.slice(sign))) || [];
	if (rest === undefined) return undefined;
	const start = rest === '=' && /[+?!]/.test(code.charAt(sign - 1)) ? sign - 1 : sign;
	const end = sign + rest.length;
	return [code.slice(0, start).replace(modifiers, '').trim(), code.slice(start, end), code.slice(end).trim()];
}

/** Reads a Makefile and its includes as text: asking make would run their `$(shell ...)` calls. */
export class Reader {
	private readonly variables: Variables;
	private readonly conditionals: Conditionals;
	readonly rules: Rules;
	private recipePrefix = '\t';
	/** The targets whose recipe may follow. Elsewhere, a line that starts with a tab is an ordinary one. */
	private present?: readonly Target[];
	private openDefines = 0;

	constructor(
		private readonly folder: string,
		private readonly textOf: (path: string) => string,
	) {
		this.variables = new Variables(folder);
		this.conditionals = new Conditionals(this.variables);
		this.rules = new Rules(this.variables);
	}

	read(file: string, isDerived: boolean): void {
		const text = this.textOf(resolve(this.folder, file));
		const remarks = new CommentTracker(this.rules, /^##@/m.test(text));
		this.variables.assign('MAKEFILE_LIST', '+=', file);
		for (const line of logicalLines(text)) {
			if (this.openDefines > 0) this.skipDefine(line.trim());
			else if (this.present && line.startsWith(this.recipePrefix)) this.addToRecipe(this.present, line.slice(1));
			else this.take(line, remarks, isDerived);
		}
		remarks.addBlank();
		this.present = undefined;
	}

	private skipDefine(line: string): void {
		if (/^define\s/.test(line.replace(modifiers, ''))) this.openDefines++;
		else if (/^endef(?![^\s#])/.test(line)) this.openDefines--;
	}

	private addToRecipe(targets: readonly Target[], line: string): void {
		const more = /^\s*@?(##.*|#\s*help:.*)/i.exec(line)?.[1];
		for (const target of targets) {
			const described = more && target.recipe.length === 0 && describedBeside(more);
			const {description} = target;
			if (!described) target.recipe.push(line);
			else if (description?.confidence !== described.confidence) this.rules.describe(target.name, described);
			else target.description = {...described, text: `${description.text} ${described.text}`};
		}
	}

	private take(line: string, remarks: CommentTracker, isDerived: boolean): void {
		const whole = line.replace(/\\\n\s*/g, ' ').trim();
		const hash = indexOutside(whole, '#');
		const [code, comment] = hash < 0 ? [whole, ''] : [whole.slice(0, hash).trim(), whole.slice(hash)];
		const goesOn = this.present && /^ +##/.test(line) && this.present[0]?.recipe.length === 0;
		if (whole === '') remarks.addBlank();
		else if (goesOn) this.addToRecipe(this.present ?? [], line);
		else if (code === '') remarks.addComment(comment);
		else if (!this.conditionals.take(code)) this.takeStatement(code, comment, remarks, isDerived);
	}

	private takeStatement(code: string, comment: string, remarks: CommentTracker, isDerived: boolean): void {
		const defined = /^define\s+([^\s:=+?!]+)/.exec(code.replace(modifiers, ''))?.[1];
		const assignment: Assignment | undefined = defined ? [defined, '=', unknown] : assignmentIn(code);
		const included = assignment ? undefined : /^[-s]?include\s+([^:].*)/.exec(code)?.[1];
		const colon = assignment || included || directive.test(code) ? -1 : indexOutside(code, ':');
		this.present = undefined;
		if (colon < 0) remarks.addOther({isVariable: assignment !== undefined});
		else this.takeRule(code.slice(0, colon).replace(/&$/, ''), code.slice(colon + 1), comment, remarks, isDerived);
		if (defined) this.openDefines++;
		if (assignment) this.assign(...assignment);
		if (included) this.include(included, isDerived);
	}

	private takeRule(targets: string, rest: string, comment: string, remarks: CommentTracker, isDerived: boolean): void {
		const semicolon = indexOutside(rest, ';');
		const after = (semicolon < 0 ? rest : rest.slice(0, semicolon)).replace(/^:/, '');
		const needs = indexOutside(after, '=') < 0 ? after : undefined;
		const named = this.rules.add({targets, needs, isDerived, group: remarks.groupOfRule()});
		const isPhonyLine = targets.trim() === '.PHONY';
		remarks.describe(named, comment, isPhonyLine);
		if (needs !== undefined) this.present = isPhonyLine ? [] : named;
		if (semicolon >= 0) this.addToRecipe(this.present ?? [], rest.slice(semicolon + 1).trim());
	}

	private assign(spelling: string, operator: string, value: string): void {
		const {variables} = this;
		const {truth} = this.conditionals;
		const name = variables.expand(spelling);
		if (truth === false) return;
		if (name === '.RECIPEPREFIX') this.recipePrefix = variables.expand(value)[0] ?? (value === '' ? '\t' : ' ');
		// Where two branches may each set it, a list gets all that either adds, and any other value is unknown.
		const isContested = truth === undefined && operator !== '+=' && variables.isDefined(name);
		variables.assign(name, operator, isContested ? unknown : value);
	}

	private include(list: string, isDerived: boolean): void {
		const literal = wordsOf(list);
		for (const word of wordsOf(this.variables.expand(list)).filter(each => !each.includes(unknown))) {
			for (const file of matching(word.replace(/\\ /g, ' '), this.folder))
				this.read(file, isDerived || !literal.includes(file));
		}
	}
}
