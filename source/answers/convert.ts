import type {Session} from '../engine/session.js';
import {isSwitch} from '../menufile/items.js';
import {valueTypeOf} from '../menufile/kinds.js';
import type {Item} from '../menufile/menu.js';
import {splitList} from '../menufile/values.js';
import {expandHome} from '../text/paths.js';
import {quoted, uncolored} from '../text/sanitize.js';
import {isNo, truthOf} from '../text/truth.js';
import type {Preset, PresetValue} from './preset.js';

/** Thrown for a preset that its item cannot take. */
export class WrongAnswer extends Error {}

type Warn = (doubt: string) => void;

function meansYes(value: PresetValue, {display}: Session): boolean {
	const truth = truthOf(String(value));
	if (truth === undefined) throw new WrongAnswer(display.say('yes-or-no'));
	return truth;
}

/** The values that a preset gives a multiselect. */
export function listOf(item: Item, value: NonNullable<PresetValue>): readonly string[] {
	if (typeof value === 'object') return value;
	if (value === false) return [];
	const text = String(value);
	// `a | b` is handy on a command line, but a listed value may have a bar in it.
	const isFromCommand = 'choicesFrom' in item && item.choicesFrom;
	return isFromCommand ? text.split('\n').filter(line => line !== '') : splitList(text);
}

/** Whether a preset ticks a checkbox whose own value is `own`. */
function ticks(session: Session, own: string, {value, isAsSaved}: Preset, warn: Warn): boolean {
	if (value === false || String(value) !== own) return meansYes(value, session);
	if (isNo(own)) {
		const cause = `${quoted(own)} is also the value of this checkbox when it is ticked (its "default")`;
		const remedy = 'To leave it unticked, use "unset" or false in an answer file, or another word for no';
		if (!isAsSaved) throw new WrongAnswer(`${cause}. ${remedy}; to tick it, yes.`);
		warn(`this ticks the box, since ${cause}. ${remedy}.`);
	} else if (own === '' && !isAsSaved)
		warn('an empty answer ticks this checkbox, which has no "default". Say yes or no.');
	return true;
}

/** The text that a preset stands for with this item; undefined unsets it. */
export function convert(session: Session, item: Item, preset: Preset, warn: Warn): string | undefined {
	const {variables} = session;
	const {value} = preset;
	// A stored answer may still hold the colour codes that its `choicesfrom` printed.
	const cleaned = 'choicesFrom' in item && item.choicesFrom ? uncolored : String;
	const type = valueTypeOf(item);
	if (String(value).includes('\0')) throw new WrongAnswer('No variable can hold a NUL character.');
	if (value === null) {
		if (type === 'tick') return undefined;
		return isSwitch(item) ? 'no' : '';
	}
	if (type === 'choices') return cleaned(listOf(item, value).join('\n'));
	if (typeof value === 'object') throw new WrongAnswer('This takes one value, not a list.');
	if (type === 'tick') {
		const own = variables.defaultOf(item);
		return ticks(session, own, preset, warn) ? own : undefined;
	}
	if (type === 'path') return expandHome(String(value), session.settings.home);
	if (!isSwitch(item) && !(item.kind === 'computed' && item.isYesOrNo)) return cleaned(String(value));
	return meansYes(value, session) ? 'yes' : 'no';
}
