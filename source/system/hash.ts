/** A short hash that avoids loading `crypto`. Two texts can collide, so callers must check what they find by it. */
export function hashOf(text: string): string {
	let hash = 0;
	for (const byte of Buffer.from(text)) hash = (Math.imul(hash, 31) + byte) >>> 0;
	return hash.toString(36);
}
