// For each default import of a CommonJS module, esbuild copies all its properties at start-up. These hand it over as it is.
const reactNames =
	'PureComponent, createContext, forwardRef, useCallback, useContext, useEffect, useMemo, useRef, useState';
const shims = {
	'node:process': 'export default process;',
	react: `const React = require('react'); export default React; export const {${reactNames}} = React;`,
};

export const importShims = {
	name: 'import-shims',
	setup(build) {
		build.onResolve({filter: /^(?:node:process|react)$/, namespace: 'file'}, ({path, kind, importer}) =>
			kind === 'import-statement' && importer.includes('/node_modules/') ? {path, namespace: 'shim'} : undefined,
		);
		build.onLoad({filter: /./, namespace: 'shim'}, ({path}) => ({contents: shims[path], resolveDir: '.'}));
	},
};
