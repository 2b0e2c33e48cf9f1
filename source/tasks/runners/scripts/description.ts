import {basename} from 'node:path';
import {firstSentence} from '../../sentences.js';

const forTools =
	/^(?:shellcheck|eslint|biome-|@ts-|@flow|pylint|ruff:|flake8|mypy:|type:|typed:|rubocop:|vim?:|-\*-|(?:en)?coding[:=]|frozen_string_literal)/i;
const legal =
	/copyright|spdx-|licen[sc]ed (?:under|to)|all rights reserved|this source code|unless required by|apache\.org\/licenses|warrant(?:y|ies)|permission (?:to use|is hereby)|general public license|redistribution/i;
const credit =
	/^(?:(?:this \w+ (?:is|was) )?(?:\w+ly )?(?:taken|pulled|copied|adapted|derived|borrowed|based|inspired|written|created) (?:from|on|by)\b|authors?:|see\b|https?:\S+$|todo\b)/i;
const scriptMetadata = /^# \/\/\/ \w+\n[\s\S]*?\n# \/\/\/$/m;
const preamble = /^(?:set [-+]|<\?php|["']use strict["']|import |from \S+ import |require\b|use )/;
/** A line of preamble, a run of line comments, a block comment, or a docstring. */
const piece =
	/\s*(?:(?:set [-+].*|<\?php.*|["']use strict["'];?)|((?:(?:#|\/\/).*\n)+)|\/\*([\s\S]*?)\*\/.*\n|r?"""([\s\S]*?)"""|r?'''([\s\S]*?)''')/gy;

/** Lines that scripts often start with, and the words of a comment that explains such a line. */
const explanations: readonly (readonly [line: RegExp, words: RegExp])[] = [
	[/^set [-+]/, /\b(?:exit|error|fail|strict|abort|stop|unset|undefined|trace|echo|verbose|debug)/i],
	[/^(?:cd|pushd) |dirname/, /\b(?:dir|folder|root|path|cd\b|location|where)/i],
	[/^(?:source|\.) /, /\b(?:load|source|import|include)/i],
	[
		/^(?:export )?\w+=/,
		/\b(?:colou?rs?|variables?|defaults?|settings?|config\w*|constants?)\b|^(?:set|get|define|the)\b/i,
	],
	[/^if /, /^(?:check (?:if|that|whether|for)|ensure|make sure|if)\b/i],
];

/** Whether a comment is about the line of code that follows it directly, and not about the script. */
function explainsNextLine(lines: readonly string[], next: string, isHeader: boolean, name: string): boolean {
	const text = lines.join(' ').trim();
	const startsWithName = basename(/^[^\s:]+(?=:| - |$)/.exec(text)?.[0] ?? '') === name;
	const isAboutScript = startsWithName || /\b(?:this script|usage:)/i.test(text) || lines.includes('');
	if (next === '' || isAboutScript) return false;
	if (explanations.some(([line, words]) => line.test(next) && words.test(text))) return true;
	return !isHeader && !preamble.test(next);
}

function paragraphsOf(lines: readonly string[]): string[] {
	const kept = lines.map(line => (forTools.test(line) || !/\p{L}/u.test(line) ? '' : line));
	const all = kept.join('\n').split(/\n{2,}|\n(?=usage:|examples?:)/i);
	// A licence goes on over several paragraphs.
	return all.slice(all.map(each => legal.test(each)).lastIndexOf(true) + 1);
}

/** The first sentence of the first comment that describes the script to people. */
export function describeScript(script: string, name: string): string | undefined {
	const text = `${script}\n`.replace(/^#!.*\n/, '').replace(scriptMetadata, '');
	const paragraphs = [...text.matchAll(piece)].flatMap(match => {
		const [whole, lineComments, blockComment, ...docstrings] = match;
		const block = (lineComments ?? blockComment ?? docstrings.join('')).replace(/\n$/, '');
		const lines = block.split('\n').map(line => line.replace(/^\s*(?:#+\/?|\/\/+|\*+)|^[\s=-]+$/, '').trim());
		const [next = ''] = text.slice(match.index + whole.length).split('\n', 1);
		const isHeader = match.index === 0 && !whole.startsWith('\n');
		const isComment = (lineComments ?? blockComment) !== undefined;
		return isComment && explainsNextLine(lines, next.trim(), isHeader, name) ? [] : paragraphsOf(lines);
	});
	const withoutName = (paragraph: string): string => {
		const [start = '', first = ''] = /^(\S+?)(?::\s| - |$)/.exec(paragraph) ?? [];
		return basename(first) === name ? paragraph.slice(start.length) : paragraph;
	};
	const first = paragraphs
		.map(each => firstSentence(withoutName(each.trim()).split('\n')).replace(/\s+/g, ' '))
		.find(each => each !== '' && !/^(?:usage|examples?|how to (?:use|run)):/i.test(each) && !credit.test(each));
	return first?.split(/(?<=[.!?]) (?=\p{Lu})/u)[0];
}
