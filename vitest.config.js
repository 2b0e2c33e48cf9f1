import {readFileSync} from 'node:fs';
import {configDefaults, defineConfig} from 'vitest/config';

const inkPackages = /node_modules\/ink[\w-]*\/.*\.js$/;
const needNoUnix = {
	include: [
		'test/{architecture,docs,fuzz}.test.js',
		'test/{text,engine,menufile,screen}/**/*.test.{js,jsx}',
		'test/tasks/*.test.js',
	],
	exclude: [...configDefaults.exclude, '**/*.e2e.test.js'],
};
/** These run the source, and need no build. */
const quick = {
	...needNoUnix,
	exclude: [...needNoUnix.exclude, 'test/screen/{ink-bundle,stock-components}.*', 'test/tasks/!(make).*'],
};
const all = process.platform === 'win32' ? needNoUnix : {include: ['test/**/*.test.{js,jsx}']};
const windows = {include: ['test/system/*.windows.js'], globalSetup: 'test/support/windows.js', maxConcurrency: 2};

export default defineConfig(({mode}) => ({
	// Ink's source maps name files that it does not ship, which would be a warning for each.
	plugins: [{name: 'no-ink-source-maps', load: id => (inkPackages.test(id) ? readFileSync(id, 'utf8') : undefined)}],
	test: {
		// So that the tests of components can watch what Ink's output stage draws.
		server: {deps: {inline: [inkPackages]}},
		reporters: ['dot'],
		// This only ends a test that hangs: on a busy machine a passing one may be slow.
		testTimeout: 180_000,
		maxWorkers: 2,
		maxConcurrency: 3,
		...({quick, windows}[mode] ?? all),
	},
}));
