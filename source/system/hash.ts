/** A short name for a text. Two texts can share one, so whoever uses it checks. It spares loading `crypto`. */
export function hashOf(text: string): string {
	let hash = 0;
	for (const byte of Buffer.from(text)) hash = (Math.imul(hash, 31) + byte) >>> 0;
	return hash.toString(36);
}
