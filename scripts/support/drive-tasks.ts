import {equal} from 'node:assert/strict';
import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {type Pty, until} from './pty.js';

const menu = `item dev
	together = web | broken
item web: echo $$ > web.id; echo serving; read word; echo "got $word"; exec sleep 600
item broken: echo last words; exit 3`;

/** Starts two tasks side by side, opens one, and kills inkmenu or quits. `start` gets the menufile's name. */
export async function driveTasks(folder: string, start: (file: string) => Pty, takesKeys: boolean): Promise<void> {
	writeFileSync(join(folder, 'tasks.conf'), menu);
	for (const ending of ['quit', 'kill']) {
		rmSync(join(folder, 'web.id'), {force: true});
		const pty = start('tasks.conf');
		await pty.shows('❯ 1. dev');
		await pty.press('Enter').shows(/web +● serving.*broken +✗ failed \(3\).*last words/s);
		await pty.press('Down', 'Enter').shows(takesKeys ? /web · Ctrl-Z/ : 'takes no keys');
		if (takesKeys) await pty.press('hello', 'Enter').shows('got hello');
		await pty.press('Ctrl-Z').shows('❯ 2. web');
		const id = Number(readFileSync(join(folder, 'web.id'), 'utf8'));
		if (ending === 'kill') pty.kill();
		else {
			await pty.press('q').shows('Stop and quit?');
			equal(await pty.press('y').status(), 0);
		}
		await until(() => !isAlive(id));
	}
}

function isAlive(id: number): boolean {
	try {
		return !/\) Z/.test(readFileSync(`/proc/${id}/stat`, 'utf8'));
	} catch {
		return false;
	}
}
