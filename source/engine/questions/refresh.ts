// Says what `refresh` and Ctrl-L read again.
import {hasStateAsDefault} from '../../menufile/items.js';
import type {Choice, Item, Picker} from '../../menufile/menu.js';
import type {CapturedOutput} from '../front-end.js';
import type {Await, Refreshes} from '../parts/refresher.js';
import type {Session} from '../session.js';
import {namesBehind, namesUsed, scriptOf} from '../values/dependencies.js';
import {readingOrderOf} from '../values/reading-order.js';
import {threw} from '../values/readings.js';
import {choicesOf} from './choices.js';

const showsState = (item: Item): boolean => (item.kind === 'computed' ? !item.once : hasStateAsDefault(item));

/** The readings behind these variables, in groups of those that name each other, and each group in reading order. */
function groupsBehind({menu, outline, variables}: Session, names: readonly string[]): Item[][] {
	const shown = namesBehind(outline, names);
	const isFresh = (item: Item): boolean =>
		variables.exists(item) &&
		variables.readingOf(item) !== undefined &&
		variables.variable(item.name).needs.length === 0;
	const groupOf = new Map<string, Item[]>();
	for (const item of [...readingOrderOf(menu, outline).ranks.keys()].filter(
		each => showsState(each) && isFresh(each),
	)) {
		const joined = new Set([item.name, ...namesUsed(scriptOf(item))].flatMap(name => groupOf.get(name) ?? []));
		const group = [...joined, item];
		if (joined.size > 0 || shown.has(item.name)) for (const {name} of group) groupOf.set(name, group);
	}
	return [...new Set(groupOf.values())];
}

/** A group's readings take effect together, so that no command gets a value beside the old one that it was made from. */
async function refreshGroup(session: Session, group: readonly Item[], finish: Await): Promise<void> {
	const {variables, launcher, readings, journal, secrets, settler} = session;
	const staged = readings.copy();
	const results = new Map<Item, CapturedOutput>();
	for (const item of group) {
		const environment = variables.over(staged).now.environment(item);
		const result = await finish(launcher.begin(item, scriptOf(item) ?? '', environment));
		if (!result || result.status === threw) return;
		staged.renew(item, result, journal.time);
		results.set(item, result);
	}
	for (const [item, result] of results) {
		secrets.noteDerived(item, result.output);
		readings.renew(item, result, journal.time);
	}
	session.frontEnd.asker.refresh?.();
	settler.readWatched();
}

/** The refreshes of a menu that shows or tests these variables. */
export const valueRefreshes = (session: Session, names: readonly string[]): Refreshes =>
	new Map(
		groupsBehind(session, names).map(group => [group[0] as Item, finish => refreshGroup(session, group, finish)]),
	);

/** The refresh of a pick list. If its command fails, the list stays as it is, and `show` gets only the fault. */
export function listRefreshes(
	session: Session,
	menu: Picker,
	show: (latest: {readonly choices?: readonly Choice[]; readonly fault?: string}) => void,
): Refreshes {
	const {choicesFrom} = menu;
	if (!choicesFrom) return new Map();
	const refresh = async (finish: Await): Promise<void> => {
		const result = await finish(session.launcher.begin(menu, choicesFrom));
		if (!result) return;
		if (result.status === 0) show({choices: choicesOf(session, menu, result.output)});
		else show({fault: session.launcher.failureOf(menu, 'choicesfrom', result).text});
		session.frontEnd.asker.refresh?.();
	};
	return new Map([[menu, refresh]]);
}
