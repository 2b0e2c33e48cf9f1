import {resolve} from 'node:path';
import {matching} from '../../folders.js';
import {limits} from '../../limits.js';
import {CommentTracker} from './comments.js';
import {Conditionals} from './conditionals.js';
import {describedBeside} from './descriptions.js';
import {Rules, type Target} from './rules.js';
import {
	type Assignment,
	assignmentIn,
	directive,
	indexOutside,
	isMisindented,
	logicalLines,
	modifiers,
	splitComment,
	unknown,
	wordsOf,
} from './syntax.js';
import {Variables} from './variables.js';

/** Reads a Makefile and its includes as text: asking make would run their `$(shell ...)` calls. */
export class Reader {
	readonly variables: Variables;
	private readonly conditionals: Conditionals;
	readonly rules: Rules;
	private recipePrefix = '\t';
	/** The targets whose recipe may follow. Outside a rule, a line that starts with a tab is an ordinary one. */
	private openRule?: readonly Target[];
	private define?: {readonly name: string; readonly operator: string; readonly lines: string[]; depth: number};
	/** How many includes and evals are open, and how many of those are evals. */
	private depth = 0;
	private evals = 0;
	isTooDeep = false;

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
		const comments = new CommentTracker(this.rules, /^##@/m.test(text));
		this.variables.assign('MAKEFILE_LIST', '+=', file);
		this.readText(text, comments, isDerived);
		comments.end();
	}

	private readText(text: string, comments: CommentTracker, isDerived: boolean): void {
		this.isTooDeep ||= this.depth > limits.includeDepth;
		if (this.depth > limits.includeDepth) return;
		this.depth++;
		for (const line of logicalLines(text)) {
			if (this.define) this.addToDefine(this.define, line);
			else if (this.openRule && isMisindented(line)) this.addToRecipe(this.openRule, line.trim());
			else if (this.openRule && line.startsWith(this.recipePrefix)) this.addToRecipe(this.openRule, line.slice(1));
			else this.take(line, comments, isDerived);
		}
		this.depth--;
		this.openRule = undefined;
	}

	private addToDefine(define: NonNullable<Reader['define']>, line: string): void {
		const code = line.startsWith(this.recipePrefix) ? '' : line.trim();
		if (/^define\s/.test(code.replace(modifiers, ''))) define.depth++;
		else if (/^endef(?![^\s#])/.test(code)) define.depth--;
		if (define.depth > 0) return void define.lines.push(line);
		this.define = undefined;
		this.variables.defines.add(define.name);
		this.assign(define.name, define.operator, define.lines.join('\n'));
	}

	private addToRecipe(targets: readonly Target[], line: string): void {
		const more = /^\s*@?(##.*|#\s*help:.*)/i.exec(line)?.[1];
		if (more && this.conditionals.truth === false) return;
		for (const target of targets) {
			const described = more && target.recipe.length === 0 && describedBeside(more);
			const {description} = target;
			if (!described) target.recipe.push(line);
			else if (description?.confidence !== described.confidence) this.rules.describe(target.name, described);
			else target.description = {...described, text: `${description.text} ${described.text}`};
		}
	}

	private take(line: string, comments: CommentTracker, isDerived: boolean): void {
		const whole = line.replace(/\\\n\s*/g, ' ').trim();
		const [code, written] = splitComment(whole);
		// What a dead branch says is not about the rule that make will use.
		const comment = this.conditionals.truth === false && !whole.startsWith('##@') ? '' : written;
		const goesOn = this.openRule && /^ +##/.test(line) && this.openRule[0]?.recipe.length === 0;
		if (whole === '') comments.addBlank();
		else if (goesOn) this.addToRecipe(this.openRule ?? [], line);
		else if (code === '' && comment !== '') comments.addComment(comment);
		else if (code !== '' && !this.conditionals.take(code)) this.takeStatement(code, comment, comments, isDerived);
	}

	private takeStatement(code: string, comment: string, comments: CommentTracker, isDerived: boolean): void {
		const [, defined, operator = '='] = /^define\s+([^\s:=+?!]+)\s*([:+?!]*=)?/.exec(code.replace(modifiers, '')) ?? [];
		const assignment: Assignment | undefined = defined ? [defined, operator, ''] : assignmentIn(code);
		const included = assignment ? undefined : /^[-s]?include\s+([^:].*)/.exec(code)?.[1];
		const colon = assignment || included || directive.test(code) ? -1 : indexOutside(code, ':');
		this.openRule = undefined;
		if (colon < 0) comments.addOther(defined ? undefined : assignment?.[0]);
		else this.takeRule(code.slice(0, colon).replace(/&$/, ''), code.slice(colon + 1), comment, comments, isDerived);
		if (defined) this.define = {name: defined, operator, lines: [], depth: 1};
		else if (assignment) this.assign(...assignment);
		else if (colon < 0 && code.startsWith('$')) this.evaluate(code, comments);
		if (included) this.include(included, isDerived);
	}

	private evaluate(code: string, comments: CommentTracker): void {
		if (this.conditionals.truth === false) return;
		this.evals++;
		this.variables.runEvals(code, text => this.readText(text, comments, true));
		this.evals--;
	}

	private takeRule(targets: string, rest: string, comment: string, comments: CommentTracker, isDerived: boolean): void {
		const semicolon = indexOutside(rest, ';');
		const after = (semicolon < 0 ? rest : rest.slice(0, semicolon)).replace(/^:/, '');
		const needs = indexOutside(after, '=') < 0 ? after : undefined;
		const named = this.rules.add({
			targets,
			needs,
			isDerived,
			isEvaluated: this.evals > 0,
			isDead: this.conditionals.truth === false,
			group: comments.groupOfRule(),
		});
		const isPhonyLine = targets.trim() === '.PHONY';
		comments.describe(named, comment, isPhonyLine);
		if (needs !== undefined) this.openRule = isPhonyLine ? [] : named;
		if (semicolon >= 0) this.addToRecipe(this.openRule ?? [], rest.slice(semicolon + 1).trim());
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
