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

/** The script that the picture of `--ask` shows. */
export const questions = `name=$(inkmenu --ask 'Your name?')
port=$(inkmenu --ask Port default=8080 range=1..65535)
branch=$(inkmenu --ask Branch choices='main | fix-login | new-search')
`;

/** Replace the programs that the server's dashboard reads, so that its picture does not show the recording machine. */
export const standIns: Readonly<Record<string, string>> = {
	date: 'if [ "$1" = +%s ]; then echo 7; else echo 09:41:07; fi',
	cut: 'echo 0.42 0.37 0.31',
	df: "printf 'Filesystem\\n/dev/sda1 100 38 62 38%% /\\n'",
};
