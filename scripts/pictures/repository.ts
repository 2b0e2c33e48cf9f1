/** The files of the repository that the pictures of a task menu show. */
export const repository: Readonly<Record<string, string>> = {
	'.git/HEAD': '',
	'package.json': JSON.stringify({
		workspaces: ['packages/*'],
		scripts: {dev: 'vite --port 3000', test: 'echo 42 tests passed', lint: 'biome check .', prepare: 'husky'},
		'scripts-info': {
			dev: 'Start the server, and reload on changes',
			test: 'Run the unit tests',
			lint: 'Check style and types',
		},
	}),
	'packages/web/package.json': JSON.stringify({scripts: {build: 'vite build', test: 'vitest run'}}),
	'packages/api/package.json': JSON.stringify({scripts: {start: 'node server.js', test: 'node --test'}}),
	Makefile: `##@ Release
image: ## Build the container image
\tdocker build -t lantern .
deploy: image ## Test the image, and roll it out
\tkubectl apply -f deploy/
`,
};
