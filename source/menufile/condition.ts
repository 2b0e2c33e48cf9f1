import {quoted} from '../text/sanitize.js';
import {type Entry, type Report, valueStart} from './diagnostics.js';
import type {Condition, Test} from './menu.js';

const test = /\s*(!?)\s*([^\s!=&|"'()]+)\s*(?:(==|!=)\s*(?:"([^"]*)"|'([^']*)'|([^\s&|"'()=]+))\s*)?/y;
const forms = 'Write name, !name, name == value or name != value, joined by && or ||.';

/** Reads a `when`. `&&` binds tighter than `||`. */
export function parseCondition(entry: Entry, report: Report): Condition | undefined {
	const text = entry.value;
	const groups: Test[][] = [[]];
	let position = 0;
	for (;;) {
		test.lastIndex = position;
		const [whole, not, name, operator, ...values] = test.exec(text) ?? [];
		if (whole === undefined || name === undefined || (not && operator)) break;
		const value = values.find(candidate => candidate !== undefined);
		groups.at(-1)?.push({name, value, negated: not === '!' || operator === '!='});
		position += whole.length;
		if (position === text.length) return groups;
		if (text.startsWith('||', position)) groups.push([]);
		else if (!text.startsWith('&&', position)) break;
		position += 2;
	}
	const rest = text.slice(position).trim();
	const place = rest === '' ? 'stops short' : `goes wrong at ${quoted(rest)}`;
	report.error(entry, `this "when" ${place}. ${forms}`, valueStart(entry) + text.length - rest.length);
	return undefined;
}
