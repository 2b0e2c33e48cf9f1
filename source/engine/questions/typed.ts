import {lstatSync, readdirSync} from 'node:fs';
import {resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import {expandHome, finishPath, hasDrives, splitPath} from '../../text/paths.js';
import {splitWords} from '../../text/shell-quote.js';
import type {QuestionOf} from '../front-end.js';

/** What a relative path and `~` start from. */
type Origin = {readonly folder: string; readonly home: string};

const longestPath = 4096;
const located = (path: string, {folder, home}: Origin): string => resolve(folder, expandHome(path, home));

export function pathExists(path: string, origin: Origin): boolean {
	try {
		return Boolean(lstatSync(located(path, origin)));
	} catch {
		return false;
	}
}

function namesIn(path: string, origin: Origin): string[] {
	try {
		return readdirSync(located(path, origin));
	} catch {
		return [];
	}
}

/** A path with each name spelled as on disk. A keyboard types `ü` as one character, and a Mac stores it as two. */
export function spelledAsOnDisk(path: string, origin: Origin): string {
	if (path.length > longestPath || !/[^\0-\x7f]/.test(path)) return path;
	return path.split(hasDrives ? /([\\/])/ : /(\/)/).reduce((start, name) => {
		if (pathExists(start + name, origin)) return start + name;
		return start + (namesIn(start, origin).find(other => other.normalize() === name.normalize()) ?? name);
	}, '');
}

/** A text without its final spaces and its escapes. No terminal escapes a letter, so `a\b` has none. */
function unescaped(text: string): string {
	if (hasDrives || !/^(?:[^\\]|\\[^\p{L}\p{N}])*$/u.test(text)) return text.trimEnd();
	return text.replace(/\\(.)|\s+$/gsu, '$1');
}

/** The path that a terminal means by this text. A dragged file arrives escaped, in quotes, or as a URL. */
function unquoted(text: string): string {
	const trimmed = text.trim();
	if (/^(['"]).*\1$/s.test(trimmed)) {
		const words = hasDrives ? [trimmed.slice(1, -1)] : splitWords(trimmed);
		if (words?.length === 1) return pathOfUrl(words.join(''));
	}
	return pathOfUrl(unescaped(text.trimStart()));
}

function pathOfUrl(text: string): string {
	try {
		return text.startsWith('file://') ? fileURLToPath(text) : text;
	} catch {
		return text;
	}
}

/** The path that was typed or dragged in. A file or folder that has the very name is taken literally. */
export function meantPath(typed: string, origin: Origin): string {
	if (typed.length > longestPath) return typed.trim();
	const literal = [typed, typed.trim()]
		.map(path => spelledAsOnDisk(path, origin))
		.find(path => pathExists(path, origin));
	if (literal !== undefined) return literal;
	const [folder, name] = splitPath(typed);
	const isInRealFolder = folder !== '' && pathExists(spelledAsOnDisk(folder, origin), origin);
	return spelledAsOnDisk(isInRealFolder ? folder + unescaped(name) : unquoted(typed), origin);
}

/** The answer that the text in a one-line box stands for. */
export function typedAnswer(question: QuestionOf<'text' | 'file' | 'directory'>, typed: string): string {
	if (question.isVerbatim && typed === question.value) return typed;
	if (question.kind !== 'text') return finishPath(meantPath(typed, question), question.home);
	return question.trims && !question.password ? typed.trim() : typed;
}
