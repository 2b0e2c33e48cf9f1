/** The names in an unpacked folder. `root` is the package's root there; `node` is also spelled in the shell text. */
export const layout = {
	root: 'inkmenu',
	launcher: 'inkmenu/dist/bin.cjs',
	manifest: 'inkmenu/packed.json',
	files: 'files',
	node: 'node',
} as const;

/** The record that a packed script keeps about its contents. `id` is a hash of all that was packed. */
export type Manifest = {readonly id: string; readonly menufile: string; readonly encoding?: string};
