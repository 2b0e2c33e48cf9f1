import {createRequire, isBuiltin} from 'node:module';
import type {Plugin} from 'esbuild';

const require = createRequire(import.meta.url);

/** The code of an ES module that exports these properties of a variable `all`. One that is not imported is not read. */
export function exportsOfAll(names: readonly string[]): string {
	const valid = names.filter(name => /^\w+$/.test(name));
	const values = valid.map(name => `const _${name} = /* @__PURE__ */ get('${name}');`);
	return `const get = name => all[name]; ${values.join('')} export {${valid.map(name => `_${name} as ${name}`)}};`;
}

/**
 * Turns an import of React or of one of Node's modules into one `require`. A script cannot have an `import`, and esbuild's
 * own bridge from CommonJS copies every export for each file that imports it, which takes 4 ms of Ink's start.
 */
export const facades: Plugin = {
	name: 'facades',
	setup(build) {
		build.onResolve({filter: /^[a-z]/}, ({path, kind}) => {
			if (path !== 'react' && !isBuiltin(path)) return undefined;
			const name = isBuiltin(path) ? path.replace(/^(?:node:)?/, 'node:') : path;
			if (kind === 'import-statement') return {path: name, namespace: 'facade'};
			return isBuiltin(path) ? {path: name, external: true} : undefined;
		});
		build.onLoad({filter: /./, namespace: 'facade'}, ({path}) => ({
			contents: `const all = /* @__PURE__ */ (() => require('${path}'))(); export default all;
				${exportsOfAll(Object.keys(require(path)))}`,
			resolveDir: '.',
		}));
	},
};
