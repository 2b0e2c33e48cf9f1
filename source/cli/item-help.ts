import type {Session} from '../engine/session.js';
import {hasVariable, isPassword, isSwitch, rulesOf} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import {plainLine} from '../text/sanitize.js';
import {isYes} from '../text/truth.js';
import {spaces, widest, widthOf} from '../text/width.js';
import {wrapLine} from '../text/wrap.js';

/** A flag as it is typed, and what it is for. */
export type HelpRow = readonly [spelling: string, meaning: string];

const width = 79;

function choicesOf({outline}: Session, item: Item): string[] {
	if (item.kind === 'radio') return outline.owners.get(item.name)?.map(button => button.default) ?? [];
	if (!('choices' in item)) return [];
	const fixed = item.choices.filter(({disabled}) => !disabled || disabled.includes('{{')).map(({value}) => value);
	return item.choicesFrom && fixed.length > 0 ? [...fixed, '...'] : fixed;
}

/** The default, unless only a command could tell it: `--help` runs none. */
function defaultOf({variables}: Session, item: Item): string {
	if (item.defaultFrom || isPassword(item)) return '';
	const value = hasVariable(item) ? (variables.peek(item.name) ?? '') : variables.defaultOf(item);
	if (!isSwitch(item)) return value.replaceAll('\n', ',');
	return (item.kind === 'checkbox' ? variables.isOn(item) : isYes(value)) ? 'yes' : 'no';
}

function rowFor(session: Session, item: Item): HelpRow {
	const {flag, shortFlag, kind} = item;
	const {display} = session;
	const range = rulesOf(item)?.range;
	const ends = range && [range.least, range.most].map(end => (Number.isFinite(end) ? end : '')).join('..');
	const usual = defaultOf(session, item);
	const facts = [ends, choicesOf(session, item).join(', '), usual && display.say('help-default', {value: usual})];
	const notes = facts.filter(Boolean).join('; ');
	const label =
		kind === 'radio' && item.prompt === item.label ? item.name : kind === 'radio' ? item.prompt : item.label;
	const takes = range
		? 'N'
		: kind === 'file' || kind === 'directory'
			? 'PATH'
			: kind === 'multiselect'
				? 'A,B'
				: 'VALUE';
	return [
		(shortFlag ? `-${shortFlag}, ` : '') + (isSwitch(item) ? `--${flag}, --no-${flag}` : `--${flag} ${takes}`),
		plainLine(display.line(label || item.prompt || item.name) + (notes && ` (${notes})`)),
	];
}

/** A row for each flag of the menu's items. */
export function itemHelp(session: Session): HelpRow[] {
	const byFlag = new Map<string, Item>();
	for (const item of session.outline.items) if (item.flag && !byFlag.has(item.flag)) byFlag.set(item.flag, item);
	return [...byFlag.values()].map(item => rowFor(session, item));
}

/** Groups of rows, with their meanings in one column. */
export function formatHelp(usage: string, ...groups: readonly (readonly HelpRow[])[]): string {
	const column =
		widest(
			groups.flat().map(([spelling]) => spelling),
			30,
		) + 4;
	const format = ([spelling, meaning]: HelpRow): string => {
		const gap = column - 2 - widthOf(spelling);
		const start = gap < 2 ? `\n${spaces(column)}` : spaces(gap);
		return `  ${spelling}${start}${wrapLine(meaning, width - column).join(`\n${spaces(column)}`)}\n`;
	};
	return [`${plainLine(usage)}\n`, ...groups.flatMap(rows => rows.map(format).join('') || [])].join('\n');
}
