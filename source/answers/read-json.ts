// JSON.parse gives no offsets and rounds numbers, and jsonc-parser needs fifty times a large file's size in memory.
import type {FoundAnswer} from './preset.js';
import {Cursor} from './read-cursor.js';

const expected = 'an answer is a string, a number, true, false, or an array of strings';
const number = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// More than a saved file of the largest size can hold.
const mostValues = 4_200_000;

function skipBlanks(cursor: Cursor): void {
	while (cursor.skip(/\s+|(?:#|\/\/)[^\r\n]*|\/\*.*?\*\//sy));
}

function takeString(cursor: Cursor): string {
	const start = cursor.position;
	const inside = cursor.takeQuoted({hasEscapes: true});
	if (!/[\\\0-\x1f]/.test(inside)) return inside;
	try {
		return JSON.parse(cursor.text.slice(start, cursor.position));
	} catch {
		cursor.fail(
			'not valid JSON: in a string, write \\\\ for a backslash, \\n for a line break and \\t for a tab',
			start,
		);
	}
}

/** Takes a string, or a number as it was written, so that 1.10 and long numbers stay whole. */
function takeText(cursor: Cursor): string {
	if (cursor.next === '"') return takeString(cursor);
	const problem = (): string => (cursor.sees(/[[{]|true|false|null/y) ? expected : 'not valid JSON: invalid symbol');
	return cursor.take(number) ?? cursor.fail(problem());
}

/** Yields at each member of the object or array that opens here. A comma may follow the last. */
function* members(cursor: Cursor, closer: string): Generator<void> {
	cursor.position++;
	skipBlanks(cursor);
	while (cursor.next !== closer) {
		if (cursor.next === '') cursor.fail(`not valid JSON: the closing ${closer} is missing`);
		yield;
		skipBlanks(cursor);
		if (cursor.skip(/,/y)) skipBlanks(cursor);
		else if (cursor.next !== closer && cursor.next !== '') cursor.fail('not valid JSON: comma expected');
	}
	cursor.position++;
}

function takeKey(cursor: Cursor): string {
	if (cursor.next !== '"') cursor.fail('not valid JSON: a name in straight double quotes expected');
	const name = takeString(cursor);
	skipBlanks(cursor);
	if (!cursor.skip(/:/y)) cursor.fail('not valid JSON: colon expected');
	skipBlanks(cursor);
	return name;
}

/** Reads a JSON object of answers, with any comments. `null` gives no answer. */
export function* readJson(text: string): Generator<FoundAnswer> {
	const cursor = new Cursor(text);
	let listed = 0;
	skipBlanks(cursor);
	if (cursor.next !== '{') cursor.fail('answers in JSON are one object, keyed by item name');
	for (const _ of members(cursor, '}')) {
		const offset = cursor.position;
		const name = takeKey(cursor);
		if (cursor.skip(/null/y)) continue;
		if (cursor.sees(/true|false/y)) yield {name, value: cursor.take(/true|false/y) === 'true', offset};
		else if (cursor.sees(/\[/y)) {
			const value: string[] = [];
			for (const _ of members(cursor, ']')) {
				if (++listed > mostValues) cursor.fail(`more than ${mostValues} values in lists`);
				value.push(takeText(cursor));
			}
			yield {name, value, offset};
		} else yield {name, offset, isAsSaved: cursor.sees(/"/y), value: takeText(cursor)};
	}
	skipBlanks(cursor);
	if (cursor.position < text.length) cursor.fail('text follows the JSON object. Give each file its own --answers');
}
