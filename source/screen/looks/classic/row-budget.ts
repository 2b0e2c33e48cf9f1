/**
 * Hands out a limited number of rows, to the most needed first. Flexbox would shrink all parts at once, and a classic
 * screen must lose its parts in the order that its users know.
 */
export function rowBudget(total: number): (wanted: number, keep?: number) => number {
	let left = total;
	return (wanted, keep = 0) => {
		const given = Math.max(0, Math.min(wanted, left - Math.max(0, keep)));
		left -= given;
		return given;
	};
}
