// What packing, and a packed script's run, ask of the system.
import {spawn, spawnSync} from 'node:child_process';
import {rmSync} from 'node:fs';

/** What a program prints for `--version`; nothing if it does not start. */
export const versionOf = (program: string): string =>
	spawnSync(program, ['--version'], {encoding: 'utf8', timeout: 20_000, stdio: ['ignore', 'pipe', 'ignore']}).stdout ??
	'';

const due = new Set<string>();

/** Removes the folders that `removeAtEnd` was given. */
export function removeDue(): void {
	for (const folder of due) {
		try {
			rmSync(folder, {recursive: true, force: true});
		} catch {
			// A command made something there read-only. The waiting shell changes the modes and removes the folder.
		}
	}
}

/** Removes a folder when this process ends. A signal leaves no time for that, so a shell also waits for the end. */
export function removeAtEnd(folder: string): void {
	if (due.size === 0) process.on('exit', removeDue);
	due.add(folder);
	const script = 'read -r _; chmod -R u+w "$0"; rm -rf "$0"';
	spawn('/bin/sh', ['-c', script, folder], {cwd: '/', detached: true, stdio: ['pipe', 'ignore', 'ignore']})
		.on('error', () => {})
		.unref();
}

/** The folder of a packed script's unpacked files, if this path lies in one. That folder is removed after the run. */
export const unpackedFilesAround = (path: string): string | undefined =>
	/^.*\/(?:inkmenu-pack\.\w+|packed-[\da-f]{12})\/files(?=\/|$)/s.exec(path)?.[0];
