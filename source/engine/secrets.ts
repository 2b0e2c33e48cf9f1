import {isPassword} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import type {Outline} from './outline.js';

/** Every password looks like this, so that not even its length shows. */
export const stars = '********';

/** Knows which values must never be shown or saved. */
export class Secrets {
	private isInputSecret = false;
	private passwordItems?: readonly Item[];

	constructor(
		private readonly outline: Outline,
		private readonly answerOf: (item: Item) => string | undefined,
	) {}

	/** Whether the variable of this name is a secret. */
	has(name: string): boolean {
		return (name === 'INPUT' && this.isInputSecret) || (this.outline.owners.get(name)?.some(isPassword) ?? false);
	}

	/** Notes whether `RM_INPUT` holds a password now. */
	markInput(isSecret: boolean): void {
		this.isInputSecret = isSecret;
	}

	/** Makes a function that hides the present passwords in a text, and `candidate`, which is about to become one. */
	redactor(candidate = ''): (output: string) => string {
		this.passwordItems ??= this.outline.items.filter(isPassword);
		const secrets = [candidate, ...this.passwordItems.map(item => this.answerOf(item) ?? '')]
			.flatMap(secret => secret.split(/[\r\n]/))
			.filter(secret => secret.trim() !== '')
			.sort((a, b) => b.length - a.length);
		return output => secrets.reduce((text, secret) => text.replaceAll(secret, stars), output);
	}

	redact(output: string, candidate?: string): string {
		return this.redactor(candidate)(output);
	}
}
