import {type ParseError, parse as parseJsonc, printParseErrorCode} from 'jsonc-parser';
import {Malformed} from './preset.js';

function parse(source: string, errors: ParseError[], isStrict: boolean): unknown {
	try {
		return parseJsonc(source, errors, {allowTrailingComma: !isStrict, disallowComments: isStrict});
	} catch {
		throw new Malformed('the JSON is nested too deeply', 0);
	}
}

/** The data in a JSON text, which may have comments and trailing commas unless it is strict. */
export function readJsonc(source: string, {isStrict = false} = {}): unknown {
	const errors: ParseError[] = [];
	const root = parse(source, errors, isStrict);
	const [first] = errors;
	if (!first) return root;
	const cause = printParseErrorCode(first.error).replace(/[A-Z]/g, letter => ` ${letter.toLowerCase()}`);
	throw new Malformed(`not valid JSON:${cause}`, first.offset);
}
