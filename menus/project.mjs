// Stands in for the tools of project.conf.
import {createServer} from 'node:http';
import {setTimeout as sleep} from 'node:timers/promises';

const inColor = code => text => (process.stdout.isTTY ? `\x1b[${code}m${text}\x1b[0m` : text);
const [dim, red, green, cyan] = [2, 31, 32, 36].map(inColor);
const now = () => dim(new Date().toTimeString().slice(0, 8));

function web() {
	const server = createServer((request, response) => {
		console.log(`${now()} ${green(200)} ${request.method} ${request.url}`);
		response.end('Hello from lantern.\n');
	});
	server.listen(0, '127.0.0.1', () => console.log(`Ready at ${cyan(`http://127.0.0.1:${server.address().port}/`)}`));
}

async function types() {
	for (let round = 1; ; round++) {
		console.clear();
		console.log(`${now()} Checking...`);
		await sleep(800);
		const fails = round % 3 === 2;
		if (fails) console.log(`${cyan('notes.ts')}:7 ${red('error')} "titel" is not defined.`);
		console.log(`${now()} Found ${fails ? red('1 error') : green('0 errors')}. Watching for changes.`);
		await sleep(7000);
	}
}

async function runTests() {
	for (const name of ['notes', 'search', 'sync']) {
		await sleep(300);
		console.log(`${green('pass')} ${name}.test.ts`);
	}
	console.log(`${green('42 passed.')}${process.stdin.isTTY ? ' Press r to run again, or q to quit.' : ''}`);
}

async function test() {
	await runTests();
	if (!process.stdin.isTTY) return;
	process.stdin.setRawMode(true).setEncoding('utf8');
	for await (const keys of process.stdin) {
		if (keys.includes('q') || keys.includes('\x03')) return;
		if (keys.includes('r')) await runTests();
	}
}

async function lint() {
	await sleep(600);
	console.log(`${cyan('notes.ts')}:12 ${red('unused variable')} "draft"`);
	process.exitCode = 1;
}

await {web, types, test, lint}[process.argv[2]]();
