const loop =
	/^( *)(?:%[iw][[(]([\w\s:.-]{1,500})[\])]|\[([\w\s:.,'"-]{1,500})\])\.each do \|(\w+)\|\n((?:\1[ \t].*\n|\n){1,200}?)\1end$/gm;

/** The words of a list, if all are literal. */
function wordsIn(list: string): string[] | undefined {
	const words = list.split(',').flatMap(each => each.trim() || []);
	return words.every(word => /^[:'"]/.test(word)) ? words.map(word => word.replace(/^:|['"]/g, '')) : undefined;
}

/** Writes out each loop over literal words, such as `%i[fix new].each do |kind|`, so that its tasks can be read. */
export const unrolled = (text: string): string =>
	text.replace(loop, (whole, _indent, words: string | undefined, list: string, variable: string, body: string) => {
		const all = words?.match(/\S+/g) ?? wordsIn(list ?? '');
		// A loop that skips words, or has a branch of its own, may not define a task for each.
		const indent = /^\s*?( *)\S/.exec(body)?.[1];
		if (!all || new RegExp(`^${indent}(?:next|break|if|unless|case)\\b`, 'm').test(body)) return whole;
		const asName = new RegExp(
			`^( *(?:task|multitask|namespace|[\\w:]+\\.new)[ (])${variable}(?:\\.to_sym)?(?![\\w.:])`,
			'gm',
		);
		return all.map(word => body.replaceAll(`#{${variable}}`, word).replace(asName, `$1"${word}"`)).join('');
	});
