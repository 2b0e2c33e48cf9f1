// Says what a variable holds while nothing answers it.
import {valuesIn} from '../../menufile/comparison.js';
import {isMark, listedChoices} from '../../menufile/items.js';
import {kinds} from '../../menufile/kinds.js';
import type {Choice, Item} from '../../menufile/menu.js';
import {splitList} from '../../menufile/values.js';
import {expandHome, finishPath, hasDrives} from '../../text/paths.js';
import {isYes, truthOf} from '../../text/truth.js';
import {lastReading} from './scope.js';
import type {Sources, Values} from './sources.js';

type Value = string | undefined;

/** A variable's name as the caller spells it. Where paths ignore case, these do too. */
export const spelled = (inherited: NodeJS.ProcessEnv, name: string): string =>
	(hasDrives && Object.keys(inherited).find(other => other.toUpperCase() === name.toUpperCase())) || name;

/** With `defaultfromenv` and no default, an item takes what its variable holds at that place in the file. */
function defaultFromEnvironment(values: Values, item: Item): Value {
	if (!item.defaultFromEnvironment || item.default !== '') return undefined;
	const {outline} = values.sources;
	const above = outline.owners.get(item.name)?.filter(owner => outline.indexOf(owner) < outline.indexOf(item));
	return startingValue(values, item.name, above ?? []);
}

/** Whether a mark's `defaultfrom` has printed its state. Any other output is the mark's own value. */
function tellsState({outline}: Sources, item: Item, output: string): boolean {
	if (item.kind === 'checkbox') return truthOf(output) !== undefined || output === '' || output === item.default;
	return (
		item.default !== '' ||
		(output !== '' && outline.owners.get(item.name)?.some(each => each.default === output)) === true
	);
}

/** An item's default. For a mark, that is the value which it gives its variable. */
export function defaultOf(values: Values, item: Item): string {
	const output = item.defaultFrom && lastReading(values.sources, item)?.text;
	if (output !== undefined && !(isMark(item) && tellsState(values.sources, item, output))) return output;
	if (output !== undefined && item.kind === 'checkbox' && item.default === '') return isYes(output) ? output : 'yes';
	return defaultFromEnvironment(values, item) ?? item.default;
}

/** A default as its variable holds it. A list's default leaves out the choices that are hidden or disabled. */
function asValue(values: Values, item: Item, text: string, isFromFile: boolean): string {
	const {outline, home} = values.sources;
	const choices = listedChoices(item);
	const isOpen = (choice: Choice): boolean => !(choice.when || choice.disabled) || values.openness(choice).holds;
	const isRuledOut = (value: string): boolean => {
		const same = choices.filter(choice => choice.value === value);
		return same.length > 0 && !same.some(isOpen);
	};
	switch (kinds[item.kind].valueType) {
		case 'text':
		case 'tick':
			return text;
		case 'yes-no':
			return text || 'no';
		case 'path':
			// A wizard's folder is spelled as its box would, since the step may not be asked.
			return (item.kind === 'directory' && outline.isStep(item) ? finishPath : expandHome)(text, home);
		case 'choice':
			return text && !isRuledOut(text) ? text : (choices.find(isOpen)?.value ?? '');
		case 'choices':
			return (isFromFile ? splitList(text) : valuesIn(text)).filter(value => !isRuledOut(value)).join('\n');
	}
}

/** What the menufile's text gives a variable. Its items set it in file order, as in replimenu. */
export function startingValue(values: Values, name: string, owners: readonly Item[]): Value {
	const {inherited} = values.sources;
	return owners.reduce(
		(present: Value, item) => {
			if (item.seed === 'unset') return undefined;
			if (item.seed === 'set-if-unset' && present !== undefined) return present;
			const taken = item.defaultFromEnvironment && item.default === '' ? present : undefined;
			return asValue(values, item, taken ?? item.default, taken === undefined);
		},
		inherited[spelled(inherited, `RM_${name}`)],
	);
}

function afterReading(values: Values, item: Item, present: Value): Value {
	const {sources} = values;
	const output = item.defaultFrom && lastReading(sources, item)?.text;
	if (output === undefined) return present;
	if (!isMark(item)) return asValue(values, item, output, false);
	if (!tellsState(sources, item, output)) {
		const wasOn = item.kind === 'checkbox' ? present !== undefined : present === item.default;
		return wasOn ? output : present;
	}
	if (item.kind === 'checkbox') return (truthOf(output) ?? output !== '') ? defaultOf(values, item) : undefined;
	const isButton = output !== '' && sources.outline.owners.get(item.name)?.some(each => each.default === output);
	return isButton ? output : isYes(output) ? item.default : present;
}

/** What a variable holds by default, with what the `defaultfrom` of these items has printed. */
export const defaultValue = (values: Values, name: string, owners: readonly Item[]): Value =>
	owners.reduce((present, item) => afterReading(values, item, present), startingValue(values, name, owners));
