import {readFileSync} from 'node:fs';
import {defineConfig} from 'vitest/config';

const inkPackages = /node_modules\/ink[\w-]*\/.*\.js$/;

export default defineConfig({
	// Ink's source maps name files that it does not ship, which would be a warning for each.
	plugins: [{name: 'no-ink-source-maps', load: id => (inkPackages.test(id) ? readFileSync(id, 'utf8') : undefined)}],
	test: {
		include: ['test/**/*.test.js'],
		// So that the painting test can swap Ink's output stage, as the build does.
		server: {deps: {inline: [inkPackages]}},
		// This only ends a test that hangs: on a busy machine a passing one may be slow.
		testTimeout: 180_000,
		maxWorkers: 2,
		maxConcurrency: 3,
	},
});
