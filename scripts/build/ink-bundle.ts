import type {Plugin} from 'esbuild';

// What the program takes from dist/ink.cjs. Importing anything else from these packages fails the build.
const provided: Readonly<Record<string, readonly string[]>> = {
	ink: ['Box', 'Text', 'Transform', 'render'],
	'ink-text-input': ['default'],
	chalk: ['default'],
	react: [
		...['Component', 'createContext', 'createElement', 'memo'],
		...['useContext', 'useEffect', 'useLayoutEffect', 'useMemo', 'useRef', 'useState'],
	],
	'react/jsx-runtime': ['Fragment', 'jsx', 'jsxs'],
};

const aliasOf = (from: string, name: string): string => `${from.replace(/\W/g, '_')}_${name}`;

export const inkEntry = Object.entries(provided)
	.map(([from, names]) => `export {${names.map(name => `${name} as ${aliasOf(from, name)}`)}} from '${from}';`)
	.join('\n');

export const inkFromItsBundle: Plugin = {
	name: 'ink-from-its-bundle',
	setup(build) {
		build.onResolve({filter: /^\.\/ink\.cjs$/}, ({path}) => ({path, external: true}));
		build.onResolve({filter: /^[a-z]/}, ({path}) => (path in provided ? {path, namespace: 'ink-bundle'} : undefined));
		build.onLoad({filter: /./, namespace: 'ink-bundle'}, ({path}) => ({
			contents: (provided[path] ?? [])
				.map(name => `const _${name} = require('./ink.cjs').${aliasOf(path, name)}; export {_${name} as ${name}};`)
				.join('\n'),
		}));
	},
};
