// Whatever package source/screen imports goes into dist/ink.cjs, so that only a run that draws loads it.

import {isBuiltin} from 'node:module';
import {resolve, sep} from 'node:path';
import type {Plugin} from 'esbuild';
import {exportsOfAll} from './facades.js';

const packages = new Set<string>();

/** The entry of dist/ink.cjs. It is complete once the program has been built. */
export function inkEntry(): string {
	const names = [...packages].sort();
	const imports = names.map((name, index) => `import * as _${index} from '${name}';`);
	return `${imports.join('\n')} module.exports = {${names.map((name, index) => `'${name}': _${index}`)}};`;
}

/** Has every export of the package. Its `await` makes the `import()` of the screen wait for Yoga's WebAssembly. */
async function standIn(name: string): Promise<string> {
	return `const all = (await require('./ink.cjs'))['${name}']; ${exportsOfAll(Object.keys(await import(name)))}`;
}

export const importsFromInkPart: Plugin = {
	name: 'imports-from-ink-part',
	setup(build) {
		build.onResolve({filter: /./, namespace: 'ink-part'}, ({path}) => ({path, external: true}));
		build.onResolve({filter: /^[@a-z]/, namespace: 'file'}, ({path, importer}) => {
			if (isBuiltin(path) || !importer.startsWith(resolve('source/screen') + sep)) return undefined;
			packages.add(path);
			return {path, namespace: 'ink-part'};
		});
		build.onLoad({filter: /./, namespace: 'ink-part'}, async ({path}) => ({contents: await standIn(path)}));
	},
};
