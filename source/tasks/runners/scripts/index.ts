import {existsSync, statSync} from 'node:fs';
import {basename, delimiter, dirname, join} from 'node:path';
import {orWarning, readLines} from '../../data.js';
import {isRepository, namesIn} from '../../folders.js';
import type {Source, Task} from '../../task.js';

const files = ['scripts', 'script', 'bin'];
const largestRead = 1_000_000;
const forTools =
	/^(?:shellcheck|eslint|biome-|@ts-|@flow|pylint|ruff:|flake8|mypy:|type:|typed:|rubocop:|vim?:|-\*-|(?:en)?coding[:=]|frozen_string_literal)/i;
const legal =
	/copyright|spdx-|licen[sc]ed (?:under|to)|all rights reserved|this source code|unless required by|apache\.org\/licenses/i;
const preamble = /^(?:#!.*|set [-+].*|<\?php.*|["']use strict["'];?|# \/\/\/ \w+\n[\s\S]*?\n# \/\/\/)$/gm;
const comment = /\s*(?:((?:(?:#|\/\/).*\n)+)|\/\*([\s\S]*?)\*\/|r?"""([\s\S]*?)"""|r?'''([\s\S]*?)''')/gy;

/** The first sentence of the first comment that is meant for people, and stands before the code. */
function describe(text: string, name: string): string | undefined {
	const paragraphs = [...`${text}\n`.replace(preamble, '').matchAll(comment)]
		.map(match => match.slice(1).join(''))
		.flatMap(block => {
			const lines = block.split('\n').map(line => line.replace(/^\s*(?:#+\/?|\/\/+|\*+)|^[\s=-]+$/, '').trim());
			const kept = lines.map(line => (forTools.test(line) || !/\p{L}/u.test(line) ? '' : line));
			const all = kept.join('\n').split(/\n{2,}|\n(?=usage:|examples?:)/i);
			// A licence goes on over several paragraphs.
			return all.slice(all.map(each => legal.test(each)).lastIndexOf(true) + 1);
		});
	const withoutName = (paragraph: string): string => {
		const [start = '', first = ''] = /^(\S+?)(?:: | - |$)/.exec(paragraph) ?? [];
		return basename(first) === name ? paragraph.slice(start.length) : paragraph;
	};
	const first = paragraphs
		.map(each => withoutName(each.trim().replace(/\s+/g, ' ')))
		.find(each => each !== '' && !/^(?:usage|examples?):/i.test(each));
	return first?.split(/(?<=[.!?]) (?=\p{Lu})/u)[0];
}

function scriptAt(folder: string, name: string): Task[] {
	const path = join(folder, name);
	const stats = existsSync(path) ? statSync(path) : undefined;
	if (!stats?.isFile() || !(stats.mode & 0o111) || name.startsWith('.') || name.endsWith('~')) return [];
	const read = (): string => (stats.size > largestRead ? '' : readLines(path));
	// A compiled program has no text.
	const text = orWarning(() => {}, read) ?? '';
	const short = name.replace(/\.\w+$/, '');
	// Some file systems call every file executable.
	if (!text.startsWith('#!') && short !== name && !name.endsWith('.sh')) return [];
	return [
		{
			// The name has no folder, since a path on the command line would be taken for a menufile.
			name,
			path: `${basename(folder)}/${name}`,
			aliases: [short],
			description: describe(text.slice(0, 8000), name),
			recipe: text.split('\n', 40).join('\n').slice(0, 8000),
		},
	];
}

export const scripts: Source = {
	files,
	generation: 2,
	usualName: 'scripts/',
	hasCommonName: true,
	read(path, {folders}) {
		const project = dirname(path);
		const isInstallation = (folder: string): boolean =>
			['pyvenv.cfg', 'conda-meta'].some(name => existsSync(join(project, name))) ||
			(!folders.some(isRepository) && (process.env.PATH ?? '').split(delimiter).includes(folder));
		const tasks = files
			.map(name => join(project, name))
			.filter(folder => !isInstallation(folder))
			.flatMap(folder =>
				namesIn(folder)
					.sort()
					.flatMap(name => scriptAt(folder, name)),
			);
		return {runner: {name: 'script', words: []}, tasks, submenu: 'Scripts'};
	},
};
