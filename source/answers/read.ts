import {causeOf, exitStatus, Failure} from '../text/failure.js';
import {readTextFile} from '../text/read-file.js';
import {plainLine} from '../text/sanitize.js';
import {Malformed, type Preset} from './preset.js';
import {readEnv} from './read-env.js';
import {readJson} from './read-json.js';

/** Gives the line of each offset, for offsets that come in order. */
export function lineCounter(text: string): (offset: number) => number {
	let [line, counted] = [1, 0];
	return offset => {
		for (; counted < offset; counted++) if (text[counted] === '\n') line++;
		return line;
	};
}

/** The presets in an answer file's text, which is JSON or `name=value` lines. */
export function parseAnswers(saved: string, file: string): Preset[] {
	const text = saved.replace(saved.includes('\n') ? /\r\n/g : /\r/g, '\n');
	const lineAt = lineCounter(text);
	const placeOf = (offset: number): string => `${plainLine(file)}:${lineAt(offset)}`;
	const isJson = /^[[{]|^\/[/*]/.test(/^[^\S\n]*([^\s#].?)/m.exec(text)?.[1] ?? '');
	try {
		return (isJson ? readJson(text) : readEnv(text)).map(({name, value, offset}) => ({
			name,
			value,
			origin: placeOf(offset),
		}));
	} catch (error) {
		if (!(error instanceof Malformed)) throw error;
		throw new Failure(`${placeOf(error.offset)}: ${error.message}`, exitStatus.usage);
	}
}

export function readAnswers(file: string): Preset[] {
	try {
		return parseAnswers(readTextFile(file), file === '-' ? 'stdin' : file);
	} catch (error) {
		throw new Failure(causeOf(error), exitStatus.usage);
	}
}
