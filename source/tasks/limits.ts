/** How far the reading of a task file goes. Past a limit there is a warning, and what was found until then counts. */
export const limits = {
	/** Includes or imports inside each other. */
	includeDepth: 100,
	moduleDepth: 8,
	modules: 2000,
	/** The environments that are listed, and the names that one list may expand to. The rest of those run by name. */
	toxEnvironments: 1000,
	toxNames: 50_000,
	/** How often one pattern may come back, through links, to folders that it has read. */
	revisits: 400,
	/** The length of a make variable. */
	textLength: 500_000,
	/** The references that one Makefile may expand, and the characters that this may handle. */
	references: 1_000_000,
	characters: 50_000_000,
};
