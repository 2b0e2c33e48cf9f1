import {defineConfig} from 'vitest/config';

export default defineConfig({
	// The limits only end a test that hangs: on a busy machine a passing one may be slow.
	test: {include: ['test/**/*.test.{js,jsx}'], testTimeout: 120_000, maxWorkers: 2, maxConcurrency: 3},
	oxc: {jsx: {runtime: 'automatic'}},
});
