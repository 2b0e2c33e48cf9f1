// The library's entry point. It finds no file by its path, so that an author's bundler can follow it with no settings.
import {writeFileSync} from 'node:fs';
import {refuseOldNode} from './old-node.js';

// An ESM bundle has no `require` and no `__dirname`, and a CommonJS one has no `import.meta`.
const index = `import {createRequire} from 'node:module';
import table from './parts.cjs';

${refuseOldNode}

const builtIn = createRequire(process.execPath);
const loaded = new Map();

function load(name) {
	if (!name.startsWith('./')) return builtIn(name);
	if (!loaded.has(name)) {
		const part = {exports: {}};
		table.parts[name]()(part, load, table.folder);
		loaded.set(name, part.exports);
	}
	return loaded.get(name);
}

export const {parseMenufile, runMenu} = load('./library.cjs');
`;

/** Writes dist/index.js, and the table from which it takes each of these parts at first need. */
export function writeLibraryEntry(files: readonly string[]): void {
	const rows = [...files].sort().map(file => `\t'./${file}': () => require('./${file}'),\n`);
	const folder = "exports.folder = typeof __dirname === 'string' ? __dirname : process.execPath;";
	writeFileSync('dist/parts.cjs', `${folder}\nexports.parts = {\n${rows.join('')}};\n`);
	writeFileSync('dist/index.js', index);
}
