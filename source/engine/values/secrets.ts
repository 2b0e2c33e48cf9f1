import {isPassword} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import type {Outline} from '../outline.js';
import type {Journal} from './journal.js';
import type {Variables} from './variables.js';

/** Every password looks like this, so that not even its length shows. */
export const stars = '********';

/** Knows which values must never be shown or saved. */
export class Secrets {
	private passwordItems?: readonly Item[];
	/** The passwords that each item's command has printed. They stay secret there, even once they are changed. */
	private readonly derived = new Map<Item, Set<string>>();

	constructor(
		private readonly outline: Outline,
		private readonly variables: Variables,
		private readonly journal: Journal,
		private readonly answerOf: (item: Item) => string | undefined,
	) {}

	/** Whether the variable of this name is a secret. */
	has(name: string): boolean {
		const isSecret = (item: Item): boolean => isPassword(item) || this.hides(item, this.answerOf(item) ?? '');
		return this.journal.builtIns.get(name)?.isSecret || (this.outline.owners.get(name)?.some(isSecret) ?? false);
	}

	/** Whether a variable is a `once | password`, which its user has not typed and so has yet to learn. */
	isGenerated(name: string): boolean {
		const owners = this.outline.owners.get(name)?.filter(item => this.variables.exists(item)) ?? [];
		return owners.length > 0 && owners.every(item => item.kind === 'computed' && item.once === 'secret');
	}

	/** Notes a command's output for an item. Output that contains a password becomes a secret too. */
	noteDerived(item: Item, value?: string): void {
		if (!value) return;
		const within = this.texts().filter(password => value.includes(password));
		if (within.length > 0) this.derived.set(item, new Set([...(this.derived.get(item) ?? []), ...within]));
	}

	/** Whether this value of an item still holds a password that it was derived from. */
	hides(item: Item, value: string): boolean {
		// A default may hold a password that was typed only after the default was read.
		this.noteDerived(item, this.variables.derivedDefault(item));
		return [...(this.derived.get(item) ?? [])].some(password => value.includes(password));
	}

	/** The lines of the passwords, and of `candidate`, which is about to become one. The longest is first. */
	texts(candidate = ''): string[] {
		this.passwordItems ??= this.outline.items.filter(isPassword);
		const earlier = [...this.derived.values()].flatMap(passwords => [...passwords]);
		const lines = [candidate, ...earlier, ...this.passwordItems.map(item => this.answerOf(item) ?? '')].flatMap(
			secret => secret.split(/[\r\n]/),
		);
		// Without quotes, `echo $RM_password` drops its outer spaces and joins the inner ones.
		const echoed = lines.map(line => line.trim().replace(/\s+/g, ' '));
		return [...new Set([...lines, ...echoed])]
			.filter(secret => secret.trim() !== '')
			.sort((a, b) => b.length - a.length);
	}

	/** Makes a function that replaces each of `texts` with stars. */
	redactor(candidate?: string): (output: string) => string {
		const secrets = this.texts(candidate);
		return output => secrets.reduce((text, secret) => text.replaceAll(secret, stars), output);
	}

	redact(output: string, candidate?: string): string {
		return this.redactor(candidate)(output);
	}
}
