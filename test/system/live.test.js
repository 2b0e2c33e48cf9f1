import {describe, expect} from 'vitest';
import {loadLive} from '../../source/system/commands.js';
import {Wrapper} from '../../source/system/live/wrapper.js';
import {isAlive, lacks, test} from '../support/workspace.js';

const commandIn = (here, script) => ({script, shell: '/bin/sh', folder: here.folder, environment: here.env});

describe.each(['terminals', 'pipes'])('a live task on %s', on => {
	async function start(here, script) {
		const chunks = [];
		const task = (await loadLive(on))(commandIn(here, script), {columns: 70, rows: 20}, chunk => chunks.push(chunk));
		here.atEnd(() => {
			task.stop();
			return task.result;
		});
		return {task, output: () => Buffer.concat(chunks).toString().replaceAll('\r', '')};
	}

	test('loses no output although Node is busy when it ends', async ({here}) => {
		const {task, output} = await start(here, 'seq 500; echo last >&2; : > printed; exit 3');
		while (!here.has('printed')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
		expect(await task.result).toBe(3);
		expect(output()).toBe(`${Array.from({length: 500}, (_, index) => `${index + 1}\n`).join('')}last\n`);
		expect(task.hasTerminal).toBe(on === 'terminals');
	});

	test.concurrent('gets Ctrl-C, then SIGTERM, then a kill', async ({here}) => {
		const traps = 'trap "echo int >> log" INT; trap "echo term >> log" TERM';
		const {task} = await start(here, `${traps}; echo $$ > id; while :; do sleep 1; done`);
		const id = await here.line('id');
		task.stop();
		expect([await task.result, here.read('log'), isAlive(id)]).toEqual([137, 'int\nterm\n', false]);
	});

	test.concurrent.skipIf(lacks('setsid'))('ends with its children, wherever they have gone', async ({here}) => {
		const children = [
			'sleep 600 & a=$!',
			'setsid sleep 600 >/dev/null 2>&1 & b=$!',
			'(nohup sleep 600 >/dev/null 2>&1 & echo $! > c)',
			'(setsid sleep 600 & echo $! > d)',
		];
		const {task} = await start(here, `${children.join('\n')}\necho $a $b $(cat c d) > ids; wait`);
		const ids = (await here.line('ids')).split(' ');
		expect(ids.filter(isAlive)).toHaveLength(4);
		task.stop();
		await task.result;
		expect(ids.filter(isAlive)).toEqual([]);
	});

	test.concurrent('that ends by itself leaves no child', async ({here}) => {
		const {task} = await start(here, 'sleep 600 & echo $! > id');
		expect([await task.result, isAlive(here.read('id'))]).toEqual([0, false]);
	});
});

test("the wrapper's markers are found wherever the chunks are cut", async ({here}) => {
	const chunks = [];
	const wrapper = new Wrapper(commandIn(here, ''), chunk => chunks.push(chunk));
	const status = wrapper.nextStatus();
	const [name] = /inkmenu-\w+;/.exec(wrapper.argv.join());
	const text = `\x1b]${name}started\x07a\x1b]0;title\x07\x1b\x1b]${name}42\x07b`;
	for (const byte of Buffer.from(text)) wrapper.read(Buffer.from([byte]));
	expect([await status, Buffer.concat(chunks).toString()]).toEqual([42, 'a\x1b]0;title\x07\x1bb']);
});
