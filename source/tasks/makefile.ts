import {join, resolve} from 'node:path';
import {readEachOnce, type TaskGroup} from './task.js';

const directive = /^(?:ifn?eq|ifn?def|else|endif|export|unexport|override|private|undefine|vpath)(?![^\s(])(?!\s*:)/;
const rule = /^((?:[^:=;\\]|\\.)+?)&?::?(?![:=])([^;]*)/;

/** A line with each `$(...)` as a bare `$`, so that a colon or an equals sign in one does not count. */
function withoutExpansions(line: string): string {
	let rest = line;
	for (let depth = 0; depth < 10; depth++) rest = rest.replace(/\$\([^()]*\)|\$\{[^{}]*\}/g, '$');
	return rest;
}

/** The targets that a line gives a rule for, less pattern rules, special targets and computed names. */
function targetsOn(code: string): string[] {
	const [, targets = '', after = ''] = (!directive.test(code) && rule.exec(withoutExpansions(code))) || [];
	if (after.includes('=')) return []; // A variable for these targets, not a rule.
	const names = targets.match(/(?:[^\s\\]|\\.)+/g) ?? [];
	return names.filter(name => !/[%$*]|^\./.test(name)).map(name => name.replace(/\\(.)/g, '$1'));
}

/** The targets of a folder's Makefile, read as text: asking make would run its `$(shell ...)` calls. */
export function makeTargets(folder: string, files: readonly string[]): TaskGroup | undefined {
	const file = ['GNUmakefile', 'makefile', 'Makefile'].find(name => files.includes(name));
	if (!file) return undefined;
	const readOnce = readEachOnce();
	const descriptions = new Map<string, string>();

	function read(path: string): void {
		let openDefines = 0;
		let above = '';
		for (const line of readOnce(path).replace(/\\\n/g, ' ').split('\n')) {
			const [code = '', comment = ''] = line.split(/(?<!\\)(#.*)/).map(part => part.trim());
			const description = /##+\s*(.*)/.exec(comment)?.[1] ?? '';
			if (/^(?:(?:export|override)\s+)*define\s/.test(code)) openDefines++;
			else if (openDefines > 0) openDefines -= Number(code === 'endef');
			else if (/^[-s]?include\s+[^:=]/.test(code) && !line.startsWith('\t')) {
				for (const included of code.split(/\s+/).slice(1)) read(resolve(folder, included));
			} else if (!line.startsWith('\t')) {
				for (const name of targetsOn(code)) descriptions.set(name, description || descriptions.get(name) || above);
			}
			if (!code.startsWith('.PHONY')) above = code === '' && !comment.startsWith('##@') ? description : '';
		}
	}

	read(join(folder, file));
	return {
		file,
		runner: ['make'],
		tasks: [...descriptions].map(([name, description]) => ({name, description, parameters: []})),
	};
}
