/** An answer as a caller gives it, before it is known what kind of item it is for. `unset` gives null. */
export type PresetValue = string | number | boolean | readonly string[] | null;

/** An answer given beforehand. `origin` says where, for messages. */
export type Preset = {
	readonly name: string;
	readonly value: PresetValue;
	readonly origin: string;
	/** Whether it is spelled as `--save` spells it, and so may be a ticked checkbox's own value. */
	readonly isAsSaved?: boolean;
	readonly isJson?: boolean;
	/** Whether it came from the item's own flag, and so is not asked. */
	readonly isFromFlag?: boolean;
	/** Whether it is from the file that `remember` names. Any other preset beats it. */
	readonly isRemembered?: boolean;
	/** Whether this preset has no value, and only marks an answer that the resume file could not keep. */
	readonly isOwed?: boolean;
};

/** Starts a comment line at the top of a resume file, which names an answer that was not kept. */
export const owedMark = '# Not kept: ';

/** Thrown by a reader for a malformed answer file. It never quotes the line, which may hold a password. */
export class Malformed extends Error {
	constructor(
		message: string,
		readonly offset: number,
	) {
		super(message);
	}
}

/** An answer with its offset in the file. */
export type FoundAnswer = Omit<Preset, 'origin'> & {readonly offset: number};

/** What the readers of answer files share. */
export type ReadContext = {
	/** The names that the menu takes answers for. */
	readonly names: ReadonlySet<string>;
	readonly warn: (message: string, offset: number) => void;
};
