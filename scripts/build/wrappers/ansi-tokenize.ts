// Ink splits every line into styled characters and joins them again, on every frame.
import * as real from '@alcalzone/ansi-tokenize';
import {remembered} from './remembered.js';

export * from '@alcalzone/ansi-tokenize';

const tokensOf = remembered(line => real.tokenize(line));
const charactersOf = new WeakMap<real.Token[], real.StyledChar[]>();

export const tokenize: typeof real.tokenize = (line, end) =>
	end === undefined ? tokensOf(line) : real.tokenize(line, end);

export function styledCharsFromTokens(tokens: real.Token[]): real.StyledChar[] {
	const characters = charactersOf.get(tokens) ?? real.styledCharsFromTokens(tokens);
	charactersOf.set(tokens, characters);
	return characters;
}

function areSame(one: readonly real.AnsiCode[], other: readonly real.AnsiCode[]): boolean {
	if (one.length !== other.length) return false;
	for (let index = 0; index < one.length; index++) if (one[index]?.code !== other[index]?.code) return false;
	return true;
}

/** The real one compares the styles of every two neighbours slowly, so it gets each run of one style as one character. */
export function styledCharsToString(characters: real.StyledChar[]): string {
	const runs: real.StyledChar[] = [];
	let run: real.StyledChar | undefined;
	for (const character of characters) {
		if (run && areSame(run.styles, character.styles)) run.value += character.value;
		else {
			run = {...character};
			runs.push(run);
		}
	}
	return real.styledCharsToString(runs);
}
