/** A growing text as it stands at one moment. */
export type Snapshot = {
	/** Safe to draw. A line may have colours, and must start any that it needs itself. */
	readonly lines: readonly string[];
	/** How many lines came before these, and are no longer kept. */
	readonly dropped: number;
	/** Whether more may come. */
	readonly isLive: boolean;
	/** What the pager shows until the user scrolls. */
	readonly opensAt: 'top' | 'end';
};

/** A text that grows while the pager shows it, such as a followed log or a running task's output. */
export type LiveText = {
	/** The pager calls this at most 20 times a second, however often the text changes. */
	read(): Snapshot;
	/** Calls `listener` after each change. Returns the function that stops that. */
	subscribe(listener: () => void): () => void;
};
