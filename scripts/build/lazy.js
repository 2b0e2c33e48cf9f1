// These cost start-up time on import, and most runs never call them. Each is loaded at its first call instead.
const lazy = {
	'string-width': ['default'],
	'wrap-ansi': ['default'],
	picomatch: ['default'],
	fuzzysort: ['go', 'snapshot'],
	'fastest-levenshtein': ['distance'],
	'node:child_process': ['spawn', 'spawnSync'],
};

function standIn(path) {
	const exported = name => `
		const _${name} = (...all) => { const real = require('${path}'); return (real.${name} ?? real.default?.${name} ?? real)(...all); };
		export {_${name} as ${name}};`;
	const names = lazy[path];
	const asObject = names.includes('default') ? '' : `export default {${names.map(name => `${name}: _${name}`)}};`;
	return names.map(exported).join('') + asObject;
}

export const lazyImports = {
	name: 'lazy-imports',
	setup(build) {
		build.onResolve({filter: /^[a-z]/, namespace: 'file'}, ({path, importer}) =>
			path in lazy && importer.startsWith(`${process.cwd()}/source/`) ? {path, namespace: 'lazy'} : undefined,
		);
		build.onLoad({filter: /./, namespace: 'lazy'}, ({path}) => ({contents: standIn(path), resolveDir: '.'}));
	},
};
