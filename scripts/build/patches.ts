// Every change that the build makes inside a dependency. One stays only if the build needs it, or if it saves 3 ms.
// Each names the text that it expects, or the hash of the file that it replaces, so that a new version of the dependency
// fails the build instead of going wrong quietly.
import {createHash} from 'node:crypto';
import {readFileSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import type {Plugin} from 'esbuild';

type Edit = readonly [find: string | RegExp, put: string];
type Patch = {readonly edits: readonly Edit[]} | {readonly hash: string; readonly contents: string};

const patches: Readonly<Record<string, Patch>> = {
	// Needed: a script, which is all that V8's code cache takes, cannot have a top-level await.
	'ink/build/reconciler.js': {
		edits: [
			["await import('./devtools.js');", ''],
			['await loadPackageJson()', '{}'],
		],
	},
	// Needed: Ink's own misplaces text over a wide character.
	'ink/build/output.js': {
		hash: 'de9078c7fc647c40',
		contents: `export {default} from ${JSON.stringify(resolve('source/screen/ink/canvas.ts'))};`,
	},
	// Saves 12 ms or more: meow is given its package's data, so the 200 KB that find and tidy a package.json can go.
	'meow/build/options.js': {
		edits: [
			[/import \{ a as readPackageUpSync.*/, 'const readPackageUpSync = () => {}, normalizePackageData = () => {};'],
		],
	},
	// The other half of that change.
	'meow/build/dependencies.js': {
		edits: [
			['var libExports = requireLib$1();', 'var libExports;'],
			['var normalizeExports = requireNormalize();', ''],
			['getDefaultExportFromCjs(normalizeExports)', 'undefined'],
		],
	},
};

const patched = new Set<string>();

function applied(name: string, patch: Patch, original: string): string {
	const changed = (): Error => new Error(`${name} has changed: review its entry in scripts/build/patches.ts`);
	if ('hash' in patch) {
		if (!createHash('sha256').update(original).digest('hex').startsWith(patch.hash)) throw changed();
		return patch.contents;
	}
	return patch.edits.reduce((text, [find, put]) => {
		if (typeof find === 'string' ? !text.includes(find) : text.search(find) < 0) throw changed();
		return text.replace(find, () => put);
	}, original);
}

export const patchDependencies: Plugin = {
	name: 'patch-dependencies',
	setup(build) {
		build.onLoad({filter: /node_modules.*\.js$/}, ({path}) => {
			const name = path.replaceAll('\\', '/').replace(/.*node_modules\//, '');
			const patch = patches[name];
			if (!patch) return undefined;
			patched.add(name);
			return {contents: applied(name, patch, readFileSync(path, 'utf8')), resolveDir: dirname(path)};
		});
	},
};

export function checkAllPatched(): void {
	const missed = Object.keys(patches).filter(name => !patched.has(name));
	if (missed.length > 0) throw new Error(`no longer bundled: ${missed.join(', ')}. Review scripts/build/patches.ts`);
}
