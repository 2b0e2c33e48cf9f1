const letter = 'À-ÖØ-öø-ÿŠŒŽšœžŸ';

/** Real Western words made only of accented letters, and rows of accents that people type to test a font. */
const allAccents = /^(?:[äöüßåæø]+|[áéíóúüñ]+|[àèéìòù]+|þ[áéíóúýæöð]{1,3}|çà|(.)\1+)$/i;

/** What text in another encoding looks like when it is read as Windows-1252. */
const signs = [
	/[\x80-\x9f]/,
	new RegExp(`^[${letter}×÷]{2,}$`),
	new RegExp(`[${letter}]{5}`),
	new RegExp(`^(?=.*[${letter}])[^a-zA-Z]{4,}$`),
	new RegExp(`[a-zA-Z${letter}][ƒ‚„†‡ˆ‰˜¤¦¨¬¯¸±¶¼½¾¹³¥¢£¡¿§©“‹][a-zA-Z${letter}]`),
	new RegExp(`[ƒˆ˜¤¦¨¬¯¸][a-zA-Z${letter}]|[${letter}][ƒ‚ˆ˜¤¦¨¬¯¸±¶¼½¾¹³¥¢£§]|[‚’][ƒ†‡ˆ‰˜¢¤¦¨©ª]`),
	/^[\xa1-\xbf]{4,}$|[a-z][ŠŒŽŸ‚]|^£[à-ÿ]/,
	// UTF-8, as in a file that was joined from two.
	/[ÂÃ][\xa1-\xbf]|â€/,
];

function isOdd(word: string): boolean {
	const core = word.replace(/^[«‹“‘„¿¡\xa0]{1,3}|[»›”“’…\xa0]{1,3}$/g, '');
	const isQuotedLetter = core.length === 1 && word.length > 1 && core > '\x9f';
	return !isQuotedLetter && !allAccents.test(core) && signs.some(sign => sign.test(core) || sign.test(word));
}

/** Where a text that was read as Windows-1252 first looks like no Western language, if much of it does. */
export function firstOddWord(text: string): number | undefined {
	const start = Math.max(0, text.search(/[^\0-\x7f]/) - 20);
	const words = [...text.slice(start, start + 65_536).matchAll(/[a-zA-Z\x80-\x9f\xa1-\uffff]{1,40}/g)];
	const accented = words.filter(([word]) => /[^\0-\x7f]/.test(word));
	const odd = accented.filter(([word]) => isOdd(word));
	return odd[0] && odd.length * 4 >= accented.length ? start + odd[0].index : undefined;
}
