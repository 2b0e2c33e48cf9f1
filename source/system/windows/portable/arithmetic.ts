// Yarn's shell takes arithmetic that it cannot read for a command in brackets, where `a>b` would empty the file b.

const operand = String.raw`\s*(?:-?(?:0|[1-9]\d*)|\$\d|\$?[A-Za-z_]\w*|\$\{\w+\})\s*`;
const sum = `${operand}(?:[-+*/]${operand})*`;
const [bracketed, whole] = [new RegExp(`\\(${sum}\\)`), new RegExp(`^${sum}$`)];

/** The text after a `$((`, up to its `))`. */
export function expressionIn(rest: string): string {
	let depth = 0;
	const end = rest.split('').findIndex(character => {
		depth += Number(character === '(') - Number(character === ')');
		return depth < 0;
	});
	return end < 0 ? rest : rest.slice(0, end);
}

/** Whether it has only whole numbers, variables, brackets and + - * /. */
export function isSimple(expression: string): boolean {
	const reduced = expression.replace(bracketed, ' x ');
	return reduced === expression ? whole.test(expression) : isSimple(reduced);
}
