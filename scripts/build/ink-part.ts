// Whatever package source/screen imports goes into dist/ink.cjs, so that only a run that draws loads it.

import {isBuiltin} from 'node:module';
import {resolve, sep} from 'node:path';
import type {Plugin} from 'esbuild';

const packages = new Set<string>();

/** The entry of dist/ink.cjs. It is complete once the program has been built. */
export function inkEntry(): string {
	const names = [...packages].sort();
	const imports = names.map((name, index) => `import * as _${index} from '${name}';`);
	return `${imports.join('\n')} module.exports = {${names.map((name, index) => `'${name}': _${index}`)}};`;
}

/** Has every export of the package. Its `await` makes the `import()` of the screen wait for Yoga's WebAssembly. */
async function standIn(name: string): Promise<string> {
	const exported = Object.keys(await import(name)).filter(key => /^\w+$/.test(key));
	return `const {${exported.map(key => `${key}: _${key}`)}} = (await require('./ink.cjs'))['${name}'];
		export {${exported.map(key => `_${key} as ${key}`)}};`;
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
