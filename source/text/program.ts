/** The program whose name stands in messages: inkmenu, or an author's program that is built on it. */
export type Program = {
	/** Stands before each message, and in `--help` and `--version`. */
	readonly name: string;
	readonly version?: string;
	/** What the user would type to start it again, if that is not its name. */
	readonly command?: string;
};

let present: Program = {name: 'inkmenu'};

export const program = (): Program => present;

/** Puts the name of `next` in every message, until the returned function is called. */
export function speakAs(next: Program): () => void {
	const earlier = present;
	present = next;
	return () => {
		present = earlier;
	};
}

/** A message, with the program's name before it. */
export const signed = (message: string): string => `${present.name}: ${message}`;

/** Joins messages into one, each on its own line. The caller puts the program's name before the first. */
export const joinMessages = (messages: readonly string[]): string => messages.join(`\n${signed('')}`);

export const versionLine = (): string => `${present.name} ${present.version}\n`;
