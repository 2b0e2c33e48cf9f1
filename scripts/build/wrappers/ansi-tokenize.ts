// Ink splits every line into styled characters and joins them again, on every frame.
import * as real from '@alcalzone/ansi-tokenize';
import {remembered} from './remembered.js';

export * from '@alcalzone/ansi-tokenize';

const tokensOf = remembered(line => real.tokenize(line));
const charactersOf = new WeakMap<real.Token[], real.StyledChar[]>();

export const tokenize: typeof real.tokenize = (line, end) =>
	end === undefined ? tokensOf(line) : real.tokenize(line, end);

function areSame(one: readonly real.AnsiCode[], other: readonly real.AnsiCode[]): boolean {
	if (one.length !== other.length) return false;
	for (let index = 0; index < one.length; index++) if (one[index]?.code !== other[index]?.code) return false;
	return true;
}

/** The real one works out the styles for the first character of each run, and the rest of the run share them. */
function styled(tokens: readonly real.Token[]): real.StyledChar[] {
	const startsRun = (index: number): boolean => tokens[index - 1]?.type !== 'char';
	const firsts = real.styledCharsFromTokens(tokens.filter((token, index) => token.type !== 'char' || startsRun(index)));
	const characters: real.StyledChar[] = [];
	let run = -1;
	tokens.forEach((token, index) => {
		if (token.type !== 'char') return;
		if (startsRun(index)) run++;
		characters.push({type: 'char', value: token.value, fullWidth: token.fullWidth, styles: firsts[run]?.styles ?? []});
	});
	return characters;
}

export function styledCharsFromTokens(tokens: real.Token[]): real.StyledChar[] {
	const characters = charactersOf.get(tokens) ?? styled(tokens);
	charactersOf.set(tokens, characters);
	return characters;
}

/** The real one compares the styles of every two neighbours slowly, so it gets each run of one style as one character. */
export function styledCharsToString(characters: real.StyledChar[]): string {
	const runs: real.StyledChar[] = [];
	let run: real.StyledChar | undefined;
	for (let index = 0; index < characters.length; index++) {
		const {value, fullWidth, styles} = characters[index] as real.StyledChar;
		if (run && (run.styles === styles || areSame(run.styles, styles))) run.value += value;
		else {
			run = {type: 'char', value, fullWidth, styles};
			runs.push(run);
		}
	}
	return real.styledCharsToString(runs);
}
