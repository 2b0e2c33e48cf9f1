export const isWine = (): boolean => process.env.WINECONFIGDIR !== undefined;

/**
 * Wine's console passes escape sequences on to its terminal, but counts them as text, and so breaks lines in the wrong
 * places. These pieces never fill one of its lines: after each, it starts anew while the terminal's cursor is saved.
 */
export function piecesForWine(text: string, columns: number): string[] {
	const pieces = [''];
	const relative = text.replace(/\r?\n/g, '\x1bE').replaceAll('\r', '\x1b[G');
	for (const part of relative.match(/\x1b(?:\[[0-?]*[@-~]|\(?.)|[^\s\x1b]{1,12}|./gsu) ?? []) {
		if ((pieces.at(-1) + part).length > columns - 8) pieces.push('');
		pieces[pieces.length - 1] += part;
	}
	return pieces.flatMap(piece => [`${piece}\x1b7`, '\r\x1b8']);
}
