// A script in a task folder is a task, with its settings in comments.
import {statSync} from 'node:fs';
import {parse as parseToml} from 'smol-toml';
import {isWindows} from '../../../system/host.js';
import {orWarning, readLines, type Table} from '../../data.js';

function commentsIn(script: string, word: string): string[] {
	const lines = script.matchAll(new RegExp(`^(?:#|//|::)(?:${word}| ?\\[${word}\\]) (.*)$`, 'gm'));
	return [...lines].map(([, text = '']) => text);
}

/** Each `#MISE` line is TOML. A value may go on over several of them. */
function settingsIn(script: string): Table {
	const settings = {};
	let open = '';
	for (const line of commentsIn(script, 'MISE').slice(0, 500)) {
		const isTaken = [`${open}\n${line}`, ...(/[[{]|"""/.test(open) ? [] : [line])].some(text => {
			try {
				return Object.assign(settings, parseToml(text));
			} catch {
				return false;
			}
		});
		open = isTaken ? '' : `${open}\n${line}`;
	}
	return settings;
}

/** Windows has no permission to execute, so there a file's ending or its `#!` decides. */
export function fileTask(path: string, onWindows = isWindows): Table | undefined {
	if (!onWindows && !(statSync(path).mode & 0o111)) return undefined;
	// A compiled program has no text to read.
	const run =
		orWarning(
			() => {},
			() => readLines(path),
		) ?? '';
	if (onWindows && !run.startsWith('#!') && !/\.(?:exe|bat|cmd|com|ps1|vbs)$/i.test(path)) return undefined;
	return {description: '', usage: commentsIn(run, 'USAGE').join('\n'), ...settingsIn(run), run};
}

export const fileTaskName = (file: string): string =>
	file.replace(/(?:\/_default)?(?:\.\w+)?$/, '').replaceAll('/', ':');
