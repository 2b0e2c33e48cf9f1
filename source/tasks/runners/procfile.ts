import {statSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {isTrusted} from '../../system/host.js';
import {orWarning, readLines} from '../data.js';
import {eachNameOnce, type Source, type Task} from '../task.js';

// As foreman has them.
const [firstPort, portStep] = [5000, 100];

/** A file beside the Procfile, if there is one. `.env` may be a folder, since Python's users keep a venv there. */
function textBeside(path: string, name: string): string {
	const file = join(dirname(path), name);
	return isTrusted(file, path) && statSync(file).isFile() ? readLines(file) : '';
}

/** foreman expands nothing in a value, and knows no comment after one. */
function unquoted(value: string): string {
	if (/^'.*'$/.test(value)) return value.slice(1, -1);
	if (!/^".*"$/.test(value)) return value;
	return value.slice(1, -1).replace(/\\(.)/g, (_, next: string) => (next === 'n' ? '\n' : next));
}

/** The variables that foreman gives the process in this place of its file. */
function environmentOf(path: string, name: string, place: number): Record<string, string> {
	const lines = [...textBeside(path, '.env').matchAll(/^(?:export )?(\w+)=(.*)$/gm)];
	const own = Object.fromEntries(lines.map(([, key = '', value = '']) => [key, unquoted(value)]));
	const chosen = /^port:\s*["']?(\d+)/m.exec(textBeside(path, '.foreman'))?.[1];
	const base = Number.parseInt(chosen ?? own.PORT ?? process.env.PORT ?? '', 10) || firstPort;
	return {...own, PORT: String(base + place * portStep), PS: `${name}.1`};
}

export const procfile: Source = {
	files: ['Procfile.dev', 'Procfile'],
	usualName: 'Procfile',
	generation: 4,
	comesLast: true,
	read(path, {warn}) {
		const group = basename(path);
		const lines = [...readLines(path).matchAll(/^([\w-]+):[^\S\n]*(\S.*)$/gm)];
		// A broken `.env` is told of now. Each start reads it again, since the user may have edited it.
		orWarning(warn, () => environmentOf(path, '', 0));
		const processes = eachNameOnce(
			lines.map(([, name = '', line = ''], place): Task => {
				const script = line.trim();
				const environment = () => environmentOf(path, name, place);
				return {name, group, script, description: script, isBackground: true, environment};
			}),
		);
		// Heroku runs `release` once for each deploy, mostly to migrate the database. It is no server.
		const servers = processes.filter(({name}) => name !== 'release');
		const all: Task = {
			name: 'procfile',
			group,
			description: `Start ${servers.map(({name}) => name).join(', ')} side by side`,
			together: servers,
			visibility: servers.length > 1 ? undefined : 'unlisted',
		};
		return {runner: {words: [], name: 'procfile'}, tasks: servers.length > 0 ? [all, ...processes] : processes};
	},
};
