import type {Session} from '../engine/session.js';
import type {Item} from '../menufile/menu.js';
import {plainLine} from '../text/sanitize.js';
import {shellQuote} from '../text/shell-quote.js';
import {listOf} from './convert.js';
import type {Preset} from './preset.js';

const mostShown = 8;

/** A preset's file without the line, or its flag. */
const sourceOf = ({origin}: Preset): string => origin.replace(/:\d+$/, '');

/** Tells the user how to give several values in the preset's own source: JSON, a file of lines, or a flag. */
function spellingFor({origin, isJson}: Preset, item: Item, values: readonly string[]): string {
	if (isJson) return `${JSON.stringify(item.name)}: [${values.map(value => JSON.stringify(value)).join(', ')}]`;
	// A command's choices may hold a bar, so only a line break parts them.
	const list =
		'choicesFrom' in item && item.choicesFrom
			? `$'${values.map(value => value.replace(/['\\]/g, '\\$&')).join('\\n')}'`
			: shellQuote(values.join(' | '));
	return `${origin === '--set' ? '--set ' : ''}${item.name}=${list}`;
}

/**
 * A warning for each file, and for `--set`, that names a multiselect more than once. One source that overrides another
 * does so on purpose, and an item's own flags add up.
 */
export function repeatWarnings({secrets}: Session, item: Item, presets: readonly Preset[]): string[] {
	const given = presets.filter(({isFromFlag, value}) => !isFromFlag && value !== null);
	return [...new Set(given.map(sourceOf))].flatMap(source => {
		const repeats = given.filter(preset => sourceOf(preset) === source);
		const last = repeats.at(-1);
		if (!last || repeats.length < 2) return [];
		const values = [...new Set(repeats.flatMap(({value}) => listOf(item, value ?? '')))];
		const shown = values.slice(0, mostShown).map(value => secrets.redact(value).slice(0, 200));
		const spelling = spellingFor(last, item, values.length > mostShown ? [...shown, '...'] : shown);
		const problem = `${item.name} is named ${repeats.length} times, and only the last counts`;
		return plainLine(`${last.origin}: ${problem}. For several values, write ${spelling}`);
	});
}
