// Packages that a dependency imports, swapped whole. Nothing inside the dependency changes.
import {resolve} from 'node:path';
import type {Plugin} from 'esbuild';

const widthModule = JSON.stringify(resolve('source/text/width.ts'));
const defaultOf = (file: string): string => `export {default} from ${JSON.stringify(resolve(file))};`;
const unused = 'export default undefined;';
const reactNames =
	'PureComponent, createContext, forwardRef, useCallback, useContext, useEffect, useMemo, useRef, useState';
// For each default import of a CommonJS module, esbuild would copy all its properties at start-up.
const react = `const React = require('react'); export default React;
	export const {${reactNames}} = React;
	export const useLayoutEffect = React.useLayoutEffect, useInsertionEffect = React.useInsertionEffect;`;

/** For each importing package, the code that stands in for what it imports. */
const aliases: Readonly<Record<string, Readonly<Record<string, string>>>> = {
	ink: {
		react,
		// That file says why.
		'yoga-layout': defaultOf('source/screen/ink/layout.ts'),
		// Ink draws into a string here, so what it loads for driving a terminal is never used.
		'es-toolkit/compat': 'export const throttle = undefined;',
		'ansi-escapes': 'export default {};',
		'cli-cursor': 'export default {show() {}, hide() {}};',
		'is-in-ci': 'export default false;',
		'patch-console': unused,
		'terminal-size': unused,
		// Its signal handlers would end the process behind the terminal's back.
		'signal-exit': 'export default () => () => {};',
		// Merely reading process.stdin opens it, which can make a shared pipe non-blocking. And DEV must mean nothing.
		'node:process': 'export default {env: {}}; export const cwd = () => "";',
		// For Ink's error page. inkmenu's own boundary catches errors first.
		'stack-utils': 'export default class { static nodeInternals() {} }',
		'code-excerpt': unused,
		// The components cut and wrap their text, so to Ink no line is ever too wide.
		'widest-line': 'export default () => 0;',
		'wrap-ansi': unused,
		'cli-truncate': unused,
		'string-width': unused,
	},
	'ink-text-input': {react},
	'@yarnpkg': {
		'cross-spawn': defaultOf('source/system/windows/portable/start.ts'),
	},
	// Ours has a fast path for plain text, and loads Unicode's tables only beyond that.
	'wrap-ansi': {'string-width': `export {widthOf as default} from ${widthModule};`},
	// inkmenu sets the colour level, so chalk need not load os and tty to guess it.
	chalk: {'#supports-color': 'export default {};'},
	// These serve only to find a package.json, whose data meow is given.
	meow: {
		'node:process': 'export default process;',
		'node:module': 'export default {}; export const createRequire = undefined;',
		'node:child_process': 'export const execFile = () => {};',
		util: "export default {}; export const {format} = require('node:util');",
	},
};

const packageOf = (file: string): string => /.*node_modules[\\/]([^\\/]+)/.exec(file)?.[1] ?? '';

export const aliasDependencies: Plugin = {
	name: 'alias-dependencies',
	setup(build) {
		build.onResolve({filter: /^[a-z#]/, namespace: 'file'}, ({path, importer}) => {
			const contents = aliases[packageOf(importer)]?.[path];
			return (
				(contents && {path: `${packageOf(importer)}/${path}`, namespace: 'alias', pluginData: contents}) || undefined
			);
		});
		build.onLoad({filter: /./, namespace: 'alias'}, ({pluginData}) => ({contents: pluginData, resolveDir: '.'}));
		// Ink does not say that its files have no side effects, so its unused hooks and components would all be bundled.
		build.onResolve({filter: /^\./, namespace: 'file'}, ({path, importer, resolveDir}) =>
			packageOf(importer) === 'ink' ? {path: resolve(resolveDir, path), sideEffects: false} : undefined,
		);
	},
};
