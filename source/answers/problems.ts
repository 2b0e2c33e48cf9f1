import {exitStatus, Failure} from '../text/failure.js';
import {plainLine} from '../text/sanitize.js';

const mostListed = 200;

/** Collects wrong and missing answers, so that one run names them all. */
export class Problems {
	/** Doubts about answers that were taken all the same. */
	readonly warnings: string[] = [];
	private readonly found = new Map<string, string>();
	private readonly origins = new Map<string, string>();
	private unlisted = 0;

	/** Has any later problem with this answer say where the answer came from. */
	noteOrigin(name: string, origin: string): void {
		this.origins.set(name, origin);
	}

	/** Only the first problem with each name is kept: the rest follow from it. */
	add(name: string, problem: string): void {
		const origin = this.origins.get(name);
		if (!this.found.has(name)) this.found.set(name, origin ? `${problem} (remembered in ${origin})` : problem);
	}

	/** Counts a problem without listing it, because several like it are listed already. */
	addUnlisted(): void {
		this.unlisted++;
	}

	get isEmpty(): boolean {
		return this.found.size === 0;
	}

	throwIfAny(): void {
		if (this.isEmpty) return;
		const listed = [...this.found].slice(0, mostListed);
		const lines = listed.map(([name, problem]) => plainLine(`  ${name.slice(0, 200)}: ${problem}`));
		const total = this.found.size + this.unlisted;
		if (total > listed.length) lines.push(`  and ${total - listed.length} more`);
		const count = total === 1 ? '1 answer is' : `${total} answers are`;
		throw new Failure([`${count} missing or wrong:`, ...lines].join('\n'), exitStatus.usage);
	}
}
