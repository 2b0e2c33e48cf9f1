/** `import.meta` in a bundle. The address is a real one, so on Windows it has a drive. */
export const importMeta = {
	get url(): string {
		return (require('node:url') as typeof import('node:url')).pathToFileURL(`${__dirname}/bin.cjs`).href;
	},
};
