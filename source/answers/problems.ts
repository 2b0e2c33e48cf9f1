import {exitStatus, Failure} from '../text/failure.js';
import {plainLine} from '../text/sanitize.js';

/** Collects wrong and missing answers, so that one run names them all. */
export class Problems {
	private readonly found = new Map<string, string>();

	/** Only the first problem with each name is kept: the rest follow from it. */
	add(name: string, problem: string): void {
		if (!this.found.has(name)) this.found.set(name, problem);
	}

	get isEmpty(): boolean {
		return this.found.size === 0;
	}

	throwIfAny(): void {
		if (this.isEmpty) return;
		const lines = [...this.found].map(([name, problem]) => plainLine(`  ${name.slice(0, 200)}: ${problem}`));
		const count = lines.length === 1 ? '1 answer is' : `${lines.length} answers are`;
		throw new Failure([`${count} missing or wrong:`, ...lines].join('\n'), exitStatus.usage);
	}
}
