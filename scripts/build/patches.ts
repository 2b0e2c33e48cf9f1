// Every change that the build makes inside a dependency. Each names the text that it expects, or the hash of the file
// that it replaces, so a new version of the dependency fails the build instead of going wrong quietly.
import {createHash} from 'node:crypto';
import {readFileSync} from 'node:fs';
import {dirname} from 'node:path';

const source = path => JSON.stringify(`${process.cwd()}/source/${path}`);
const yogaLoader = 'yoga-layout/dist/binaries/yoga-wasm-base64-esm.js';
const yogaData = /(?<=H="data:application\/octet-stream;base64,)[\w+/=]+/;
const ownWidth = `import {widthOf} from ${source('text/width.ts')};`;
const widestLine = `${ownWidth} const widestLine = text => Math.max(...text.split('\\n').map(widthOf));`;
const drop = (name, standIn) => [
	new RegExp(`import (?:\\{ )?${name}(?: \\})? from '[^']+';`),
	`const ${name} = ${standIn};`,
];

/** Pairs of what to find and what to put there. */
const edits = {
	'ink/build/ink.js': [
		// Ink draws into a string here, so what it loads for driving a terminal is never used.
		...['throttle', 'ansiEscapes', 'patchConsole', 'wrapAnsi', 'terminalSize'].map(name => drop(name, 'undefined')),
		drop('logUpdate', '{create: () => ({})}'),
		drop('isInCi', 'false'),
		// Its signal handlers would end the process behind the terminal layer's back.
		drop('signalExit', '() => () => {}'),
		// The first use of this global loads perf_hooks.
		['const noop =', 'const performance = {now: () => 0}; const noop ='],
	],
	// Merely reading process.stdin and its like opens them, which takes time and can make a shared pipe non-blocking.
	...Object.fromEntries(
		['render', 'components/StdinContext', 'components/StdoutContext', 'components/StderrContext'].map(name => [
			`ink/build/${name}.js`,
			[drop('process', '{}')],
		]),
	),
	'ink/build/write-synchronized.js': [drop('isInCi', 'false')],
	'ink/build/components/App.js': [drop('cliCursor', '{show() {}}')],
	// inkmenu's own boundary catches errors first.
	'ink/build/components/ErrorBoundary.js': [drop('ErrorOverview', '() => null')],
	// No developer tools, whatever DEV says, and so no top-level await.
	'ink/build/utils.js': [["process.env['DEV'] === 'true'", 'false']],
	'ink/build/reconciler.js': [
		["await import('./devtools.js');", ''],
		['await loadPackageJson()', '{}'],
	],
	// The components clean, cut and wrap their text, and measure it with a fast path for plain text.
	'ink/build/squash-text-nodes.js': [drop('sanitizeAnsi', 'text => text')],
	'ink/build/dom.js': [drop('wrapText', 'text => text')],
	'ink/build/render-node-to-output.js': [drop('widestLine', '() => 0'), drop('wrapText', 'text => text')],
	'ink/build/measure-text.js': [
		["import widestLine from 'widest-line';", widestLine],
		// A progress box would otherwise keep every line that it ever showed.
		['cache.set(', 'if (cache.size > 2000) cache.clear(); cache.set('],
	],
	'wrap-ansi/index.js': [["import stringWidth from 'string-width';", `${ownWidth} const stringWidth = widthOf;`]],
	// The terminal layer sets the colour level, so chalk need not load os to guess it.
	'chalk/source/index.js': [drop('supportsColor', '{}')],
	// The scheduler would load perf_hooks too.
	'scheduler/cjs/scheduler.production.js': [
		['"use strict";', '"use strict"; var performance = {now: () => process.uptime() * 1000};'],
	],
	// Yoga starts at once from a file, rather than through `fetch` and a top-level await.
	'yoga-layout/dist/src/index.js': [
		[
			'const Yoga = wrapAssembly(await loadYoga());',
			`const binary = require('node:fs').readFileSync(__dirname + '/yoga.wasm');
			const assembly = {instantiateWasm: (imports, take) => take(new WebAssembly.Instance(new WebAssembly.Module(binary), imports))};
			assembly.print = assembly.printErr = () => {};
			loadYoga(assembly);
			const Yoga = wrapAssembly(assembly);`,
		],
	],
	[yogaLoader]: [[yogaData, '']],
	// meow is given its package's data, so the 200 KB that find and tidy a package.json can go.
	'meow/build/options.js': [
		[/import \{ a as readPackageUpSync.*/, 'const readPackageUpSync = () => {}, normalizePackageData = () => {};'],
	],
	'meow/build/dependencies.js': [
		['var libExports = requireLib$1();', 'var libExports;'],
		['var normalizeExports = requireNormalize();', ''],
		['getDefaultExportFromCjs(normalizeExports)', 'undefined'],
		// Flag names are ASCII. Unicode classes and locales would load ICU's tables to change their case.
		[/(?<=\[)\\p\{Lu\}/g, 'A-Z'],
		['[\\p{Ll}]', '[a-z]'],
		['[\\p{Alpha}\\p{N}_]', '\\w'],
		['[\\p{Lowercase_Letter}\\d])(\\p{Uppercase_Letter}', '[a-z\\d])([A-Z]'],
		['/(\\p{Uppercase_Letter})(\\p{Uppercase_Letter}\\p{Lowercase_Letter}+)', '/([A-Z])([A-Z][a-z]+)'],
		[/options\.locale === false/g, 'true'],
		['promisify(execFile);', ''],
		["import require$$0$2, { format } from 'util';", "import { format } from 'util';"],
		["import { execFile } from 'node:child_process';", ''],
		['createRequire ? createRequire(import.meta.url) : undefined', 'undefined'],
	],
};

/** Whole files: the start of the hash that each must have, and what stands in for it. */
const replacements = {
	'ink/build/output.js': ['de9078c7fc647c40', `export {default} from ${source('terminal/ink/canvas.ts')};`],
	// Only what is used, since importing the rest has side effects.
	'ink/build/index.js': [
		'a169fb30e80bd923',
		`export {default as render} from './render.js';
		export {default as Box} from './components/Box.js';
		export {default as Text} from './components/Text.js';
		export const useInput = () => {};`,
	],
};

const patched = new Set();

function patch(name, original) {
	const changed = () => new Error(`${name} has changed: review its entry in scripts/build/patches.js`);
	patched.add(name);
	if (name in replacements) {
		const [hash, contents] = replacements[name];
		if (!createHash('sha256').update(original).digest('hex').startsWith(hash)) throw changed();
		return contents;
	}
	return edits[name].reduce((text, [find, put]) => {
		if (typeof find === 'string' ? !text.includes(find) : text.search(find) < 0) throw changed();
		return text.replace(find, () => put);
	}, original);
}

export const patchDependencies = {
	name: 'patch-dependencies',
	setup(build) {
		build.onLoad({filter: /node_modules\/.*\.js$/}, ({path}) => {
			const name = path.split('node_modules/').at(-1);
			if (!(name in edits || name in replacements)) return undefined;
			return {contents: patch(name, readFileSync(path, 'utf8')), resolveDir: dirname(path)};
		});
	},
};

export function checkAllPatched() {
	const missed = Object.keys({...edits, ...replacements}).filter(name => !patched.has(name));
	if (missed.length > 0) throw new Error(`no longer bundled: ${missed.join(', ')}. Review scripts/build/patches.js`);
}

export const yogaBinary = () =>
	Buffer.from(yogaData.exec(readFileSync(`node_modules/${yogaLoader}`, 'utf8'))[0], 'base64');
