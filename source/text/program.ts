/** Who is speaking: inkmenu itself, or an author's program that is built on it. */
export type Program = {
	/** Stands before each message, and in `--help` and `--version`. */
	readonly name: string;
	readonly version?: string;
	/** What the user would type to start it again, if that is not its name. */
	readonly command?: string;
};

let present: Program = {name: 'inkmenu'};

export const program = (): Program => present;

/** Makes every message speak as `next`, until the returned function is called. */
export function speakAs(next: Program): () => void {
	const earlier = present;
	present = next;
	return () => {
		present = earlier;
	};
}

/** A message, with the program's name before it. */
export const signed = (message: string): string => `${present.name}: ${message}`;

/** Several messages as one, to be signed as a whole: each on its own line. */
export const joinMessages = (messages: readonly string[]): string => messages.join(`\n${signed('')}`);

/** What `--version` prints. */
export const versionLine = (): string => `${present.name} ${present.version}\n`;
