import type {Preset} from '../answers/preset.js';
import type {Session} from '../engine/session.js';
import type {Run} from '../engine/settings.js';
import {stars} from '../engine/values/secrets.js';
import {complain} from '../front-ends/report.js';
import type {RunSettings} from '../front-ends/run.js';
import {fieldOf, isPassword, isPicker} from '../menufile/items.js';
import type {Item} from '../menufile/menu.js';
import {Failure} from '../text/failure.js';
import {plainLine, quoted} from '../text/sanitize.js';
import {shellWord} from '../text/shell-quote.js';
import {truncate} from '../text/width.js';
import {findByIdentity} from './item-identity.js';
import type {LastRun, StoredRun} from './last-run.js';

const longestValue = 40;

const presetFor = ({name}: Item, presets: readonly Preset[]): Preset | undefined =>
	presets.findLast(preset => [name, `RM_${name}`].includes(preset.name));

/** A stored run in today's menu. The `later` presets replace its own answers. */
function runOf(session: Session, stored: StoredRun, later: readonly Preset[]): Run {
	const {name, args, identity, title = name, picks = {}, input, isOptional, isTogether} = stored;
	const item = identity ? findByIdentity(session, identity) : session.outline.named(name)[0];
	if (!item) throw new Failure(`the last task, ${quoted(title)}, is gone.`);
	if (!identity) return {name, args};
	const answers = new Map<Item, string>();
	const pickOf = new Map(Object.entries(picks));
	for (const owner of [...session.outline.pathTo(item).filter(isPicker), ...(fieldOf(item) ? [item] : [])]) {
		const answer = owner === item ? input : pickOf.get(owner.name);
		if (answer !== undefined && !presetFor(owner, later)) answers.set(owner, answer);
	}
	return {name: item.name, args, item, answers, isOptional, isTogether};
}

/** A run as in `Hosts > logs --tail (host: web)`. */
function describe(session: Session, {name, args, item, answers}: Run, presets: readonly Preset[]): string {
	const [first, namesake] = item ? [item] : session.outline.named(name);
	if (!first || namesake) return [name, ...args.map(shellWord)].join(' ');
	const picks = session.outline
		.pathTo(first)
		.filter(isPicker)
		.flatMap(menu => {
			const pick = answers?.get(menu) ?? presetFor(menu, presets)?.value;
			return pick ? `${menu.name}: ${pick}` : [];
		});
	const input = answers?.get(first);
	const given = [...picks, ...(input ? [quoted(input)] : [])].join(', ');
	return [session.page().fullTitle(first), ...args.map(shellWord), ...(given ? [`(${given})`] : [])].join(' ');
}

/** The settings that the runs get again, as in `stage: prod`. A wizard's answers would be too many to tell. */
function settingsOf({outline}: Session, {answers}: LastRun, runs: readonly Run[], later: readonly Preset[]): string[] {
	const around = runs.flatMap(({item}) => (item ? outline.pathTo(item) : []));
	const isSetting = (item: Item): boolean =>
		!isPicker(item) &&
		!outline.isStep(item) &&
		outline.pathTo(item).every(menu => !isPicker(menu) || around.includes(menu));
	return Object.entries(answers).flatMap(([name, answer]) => {
		const owner = outline.owners.get(name)?.find(isSetting);
		if (!owner) return [];
		const value = [(presetFor(owner, later)?.value ?? answer) || (answer === false ? 'no' : '""')].flat().join(' | ');
		return `${name}: ${isPassword(owner) ? stars : truncate(plainLine(value), longestValue, '...')}`;
	});
}

/** Prints on stderr what `--last` repeats, and returns the settings that run it. */
export function repeatLast(
	session: Session,
	last: LastRun | undefined,
	later: readonly Preset[],
): Partial<RunSettings> {
	if (!last) throw new Failure('no task has been run here yet, so there is no last one.');
	const runs = last.runs.map(run => runOf(session, run, later));
	const answers = Object.entries(last.answers).filter(([name]) => session.outline.named(name).length > 0);
	const presets = [...answers.map(([name, value]) => ({name, value, origin: '--last', isAsSaved: true})), ...later];
	const what = runs.map(run => describe(session, run, presets)).join(runs[0]?.isTogether ? ' beside ' : ', then ');
	const settings = settingsOf(session, last, runs, later).join(', ');
	complain(plainLine(`repeating ${what}${settings && `, with ${settings}`}`));
	return {runs, presets};
}

/** The last task, if it stands at the top of a task menu: the menu opens on its row. */
export function rowOfLast(session: Session, last: LastRun | undefined): Item | undefined {
	const {menu, outline} = session;
	const [run] = last?.runs ?? [];
	if (!run || menu.timeout !== undefined) return undefined;
	const item = run.identity ? findByIdentity(session, run.identity) : outline.named(run.name)[0];
	return item && menu.items.includes(item) ? item : undefined;
}
