/** How much text, in code units, one instance gets before it is dropped. */
const room = 500_000;

/**
 * Two of Ink's modules keep every text that they have seen, and a kiosk runs for months. This loads such a module again
 * now and then, so that the old instance and its cache are collected.
 */
export function renewed<Rest extends unknown[], Answer>(
	load: () => (text: string, ...rest: Rest) => Answer,
): (text: string, ...rest: Rest) => Answer {
	let instance = load();
	let used = 0;
	return (text, ...rest) => {
		// An entry costs memory even if its text is short.
		used += text.length + 50;
		if (used > room) [instance, used] = [load(), 0];
		return instance(text, ...rest);
	};
}
