// task's YAML reader keeps each scalar as text, lets a key repeat, and allows any indent inside brackets and quotes.
import {parseDocument, type YAMLError} from 'yaml';
import {readWith, type Table} from '../../data.js';

const mostMendedLines = 100;

const documentOf = (text: string) =>
	parseDocument(text, {schema: 'failsafe', customTags: ['null'], merge: true, uniqueKeys: false, logLevel: 'error'});

/** Indents the line that cut a bracket or a quote short, if that is the error. */
function mend(text: string, {message, pos: [offset]}: YAMLError): string | undefined {
	if (!/sufficiently indented|Missing closing .quote/.test(message)) return undefined;
	const next = text.slice(offset).search(/\S/);
	return next < 0 ? undefined : text.slice(0, offset + next) + ' '.repeat(40) + text.slice(offset + next);
}

export function readTaskfile(path: string): {readonly data: Table; readonly wasReindented: boolean} {
	let mended = 0;
	const data = readWith(path, 'YAML', original => {
		let text: string | undefined = original;
		let firstError: YAMLError | undefined;
		for (; text !== undefined && mended <= mostMendedLines; mended++) {
			const document = documentOf(text);
			const [error] = document.errors;
			if (!error) return document.toJS({maxAliasCount: 10_000});
			firstError ??= error;
			text = mend(text, error);
		}
		throw firstError;
	});
	return {data, wasReindented: mended > 0};
}

export const isOn = (value: unknown): boolean => typeof value === 'string' && /^(?:true|yes|y|on)$/i.test(value);
