import {type Node, type ParseError, parseTree, printParseErrorCode} from 'jsonc-parser';
import {type Found, Malformed, type PresetValue} from './preset.js';

const expected = 'an answer is a string, a number, true, false, or an array of strings';

function textOf(node: Node, source: string): string {
	if (node.type === 'string') return String(node.value);
	// As it was written, so that 1.10 and long numbers stay whole.
	if (node.type === 'number') return source.slice(node.offset, node.offset + node.length);
	throw new Malformed(expected, node.offset);
}

function answerIn(node: Node, source: string): PresetValue {
	if (node.type === 'boolean') return Boolean(node.value);
	return node.type === 'array' ? (node.children ?? []).map(child => textOf(child, source)) : textOf(node, source);
}

function parse(source: string, errors: ParseError[], isStrict: boolean): Node | undefined {
	try {
		return parseTree(source, errors, {allowTrailingComma: !isStrict, disallowComments: isStrict});
	} catch {
		throw new Malformed('the JSON is nested too deeply', 0);
	}
}

/** The tree of a JSON text, which may have comments and trailing commas unless it is strict. */
export function readJsonTree(source: string, {isStrict = false} = {}): Node | undefined {
	const errors: ParseError[] = [];
	const root = parse(source, errors, isStrict);
	const [first] = errors;
	if (!first) return root;
	const cause = printParseErrorCode(first.error).replace(/[A-Z]/g, letter => ` ${letter.toLowerCase()}`);
	throw new Malformed(`not valid JSON:${cause}`, first.offset);
}

/** Reads a JSON object of answers. */
export function readJson(text: string): Found[] {
	// No JSON string spans lines, so these can only be comments and indents. Offsets stay as they are.
	const source = text.replace(/^[^\S\r\n]*(?:#[^\r\n]*)?/gm, start => ' '.repeat(start.length));
	const root = readJsonTree(source);
	if (root?.type !== 'object')
		throw new Malformed('answers in JSON are one object, keyed by item name', root?.offset ?? 0);
	return (root.children ?? []).flatMap(({children: [key, value] = [], offset}) =>
		key && value ? {name: String(key.value), value: answerIn(value, source), offset} : [],
	);
}
