/** Remembers the answers for the texts in recent use: at most twice `room` code units of them. */
export function remembered<Answer>(answerFor: (text: string) => Answer, room = 20_000): (text: string) => Answer {
	let recent = new Map<string, Answer>();
	let older = recent;
	let used = 0;
	return text => {
		const known = recent.get(text);
		if (known !== undefined) return known;
		const answer = older.get(text) ?? answerFor(text);
		used += text.length;
		if (used > room) [older, recent, used] = [recent, new Map(), text.length];
		recent.set(text, answer);
		return answer;
	};
}
