import {isAbsolute} from 'node:path';
import {confidence, type Description} from './descriptions.js';
import {stemOf, unknown, wordsOf} from './syntax.js';
import type {Variables} from './variables.js';

/** What a Makefile says about one name. It is a target once it has a rule. */
export type Target = {
	readonly name: string;
	hasRule: boolean;
	isPhony: boolean;
	isFirst: boolean;
	isDerived: boolean;
	/** Whether only `eval`, `call`, `if` or a `define` gave its name. */
	isComputed: boolean;
	needs: string;
	recipe: string[];
	group?: string;
	description?: Description;
};

/** A rule's line. A line that only sets a variable for its targets has no `needs`. */
export type Rule = {
	readonly targets: string;
	readonly needs?: string;
	readonly group?: string;
	readonly isDerived: boolean;
	readonly isEvaluated: boolean;
};

const isSpecial = (name: string): boolean => /^\.[A-Z_]+$/.test(name);

/** The targets of a Makefile, in the order of their first rules. */
export class Rules {
	private readonly byName = new Map<string, Target>();
	private readonly ordered: Target[] = [];
	/** The patterns that a rule such as `%: common-%` leads to. */
	private readonly forwards: string[] = [];

	constructor(private readonly variables: Variables) {}

	/** Adds a rule, and gives the targets that it is about. */
	add({targets, needs, group, isDerived, isEvaluated}: Rule): Target[] {
		if (targets.trim() === '%' && /^[\w-]+%$|^%[\w-]+$/.test(needs?.trim() ?? ''))
			this.forwards.push(needs?.trim() ?? '');
		if (targets.trim() === '.PHONY') {
			const phony = this.namesIn(needs ?? '').map(name => this.named(name));
			for (const target of phony) target.isPhony = true;
			return phony;
		}
		const literal = wordsOf(targets).map(word => word.replace(/\\(.)/g, '$1'));
		const {computations} = this.variables;
		const named = this.namesIn(targets).map(name => this.named(name));
		const isComputed = isEvaluated || this.variables.computations > computations;
		for (const target of needs === undefined ? [] : named) {
			if (!target.hasRule) Object.assign(target, {hasRule: true, isFirst: this.ordered.push(target) === 1});
			target.isDerived &&= isDerived || !literal.includes(target.name) || target.name.startsWith('.');
			target.isComputed &&= isComputed && (isEvaluated || !literal.includes(target.name));
			target.needs = `${target.needs} ${needs?.trim()}`.trim();
			target.group ||= group;
		}
		return named;
	}

	describe(name: string, description: Description | undefined): void {
		const target = this.named(name);
		if (description && description.confidence > (target.description?.confidence ?? 0)) target.description = description;
	}

	all(): Target[] {
		const hasMarkedHelp = ({description}: Target): boolean => (description?.confidence ?? 0) >= confidence.marked;
		// A name with a dot at its start may be a suffix rule, and nobody types an absolute path.
		const mayBeSuffixRule = ({name, isDerived}: Target): boolean => isDerived && /^\.(?!\.?\/)/.test(name);
		return this.ordered
			.filter(target => !(target.isDerived && isAbsolute(target.name)))
			.filter(target => !mayBeSuffixRule(target) || target.isPhony || hasMarkedHelp(target))
			.flatMap(target => [...this.forwardedTo(target), target]);
	}

	private forwardedTo(target: Target): Target[] {
		return this.forwards.flatMap(pattern => {
			const name = stemOf(pattern, target.name);
			const own = this.byName.get(name ?? '');
			const description = own?.description ?? target.description;
			return name && !own?.hasRule ? {...target, name, description, isDerived: true} : [];
		});
	}

	private namesIn(text: string): string[] {
		return wordsOf(this.variables.expand(text))
			.filter(name => !/[%$*]/.test(name) && !name.includes(unknown) && !isSpecial(name))
			.map(name => name.replace(/\\(.)/g, '$1'));
	}

	private named(name: string): Target {
		const blank = {name, hasRule: false, isPhony: false, isFirst: false, isDerived: true, needs: '', recipe: []};
		const target = this.byName.get(name) ?? {...blank, isComputed: true};
		this.byName.set(name, target);
		return target;
	}
}
