/** What a word for yes or no means; undefined for any other text. Answers, defaults and conditions all go by this. */
export function truthOf(word: string): boolean | undefined {
	if (word.length > 5) return undefined;
	if (/^(?:y|yes|true|on|1)$/i.test(word)) return true;
	return /^(?:n|no|false|off|0)$/i.test(word) ? false : undefined;
}

export const isYes = (word: string): boolean => truthOf(word) === true;
export const isNo = (word: string): boolean => truthOf(word) === false;
