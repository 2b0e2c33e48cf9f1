import {passes} from '../../menufile/comparison.js';
import {hasVariable, isPicker, listedChoices} from '../../menufile/items.js';
import type {Choice, Condition, Item, ItemOf, Test} from '../../menufile/menu.js';
import {defaultValue, spelled, startingValue} from './defaults.js';
import {namesShown} from './dependencies.js';
import {readingOf} from './freshness.js';
import {answersBehind} from './inputs.js';
import {dependsOnMachine} from './reading-order.js';
import type {Reading} from './readings.js';
import {areSame} from './same-value.js';
import {followsDefault, isInUse, lastReading, rememberedAnswer, visitTo} from './scope.js';
import type {Pending, Sources, Truth, Values, Variable} from './sources.js';

// Far more than any real chain of `when`s, and far less than the stack holds.
const deepestCondition = 500;
const always: Truth = {holds: true, needs: []};

type Held = Omit<Variable, 'exists'>;
type Applied = {readonly value: string | undefined; readonly time: number; readonly isOutdated: boolean};

/** What an `onchange` last put into effect for this pick, and whether the `defaultfrom` has told of a change since. */
export function appliedState(sources: Sources, owners: readonly Item[]): Applied | undefined {
	const {journal, outline} = sources;
	const [owner] = owners;
	const applied = owner && journal.applied.get(owner.name);
	if (!owner || !applied || applied.time < journal.scopeOf(outline.pathTo(owner).filter(isPicker))) return undefined;
	const readings = owners.map(each => lastReading(sources, each));
	return {...applied, isOutdated: readings.some(each => each?.text !== undefined && each.since >= applied.time)};
}

const isOutdated = ({sources}: Values, {reading, needs}: Pending & {readonly reading?: Reading}): boolean =>
	needs.length > 0 && (reading?.time ?? 0) < sources.journal.lastAnswer;

function computedValue(values: Values, item: ItemOf<'computed'>): Held {
	const {journal, outline} = values.sources;
	// Only a dry run can preset a computed value. If a question shares the name, the preset is that question's.
	if (journal.presets.has(item.name) && outline.owners.get(item.name)?.every(({kind}) => kind === 'computed'))
		return {value: journal.presets.get(item.name), origin: 'preset', needs: [], isUnread: false, isOutdated: false};
	const assumed = values.sources.assumed?.get(item.name);
	const read = values.reading(item);
	const {reading, needs} = read;
	const verdict = reading && (reading.text === undefined ? 'no' : 'yes');
	const value = assumed ?? (item.isYesOrNo ? verdict : reading?.text) ?? '';
	return {value, origin: 'reading', needs, isUnread: !reading, isOutdated: isOutdated(values, read)};
}

/** The first of these counts: the latest answer on the path, the preset, the remembered answer, `defaultfrom`, the default. */
function askedValue(values: Values, name: string, owners: readonly Item[]): Held {
	const {sources} = values;
	const {journal, outline} = sources;
	const answer = journal.answerTo(name);
	const preset = journal.presets.has(name) ? {value: journal.presets.get(name)} : undefined;
	const remembered = rememberedAnswer(sources, owners);
	const origin = answer ? 'answer' : preset ? 'preset' : remembered ? 'remembered' : 'default';
	const given = (answer ?? preset ?? remembered)?.value;
	// An accepted default goes on following its sources.
	const accepted = answer?.origin === 'accepted' ? owners.filter(each => outline.isOneQuestion(each, answer.item)) : [];
	const isSetting = owners.some(each => each.onChange && !outline.isStep(each));
	const derived = (origin === 'default' || isSetting ? owners : accepted).filter(each => each.defaultFrom);
	const readings = derived.filter(each => followsDefault(sources, each)).map(values.reading);
	const needs = readings.flatMap(each => each.needs);
	// A setting shows the machine's state again once that has changed after its answer was applied.
	const applied = isSetting ? appliedState(sources, owners) : undefined;
	const isOverruled = applied?.isOutdated && applied.time > (answer?.time ?? 0);
	if (origin !== 'default' && !isOverruled && !accepted.some(each => each.defaultFrom))
		return {value: given, origin, needs, isUnread: false, isOutdated: false};

	const conditional = owners.flatMap(owner => listedChoices(owner).filter(({when, disabled}) => when || disabled));
	const value = defaultValue(values, name, accepted.length > 0 ? accepted : owners);
	return {
		value: answer && areSame(answer.item, given, value) ? given : value,
		origin,
		needs: [...needs, ...conditional.flatMap(choice => values.openness(choice).needs)],
		isUnread: readings.some(each => !each.reading && each.needs.length > 0),
		isOutdated: readings.some(each => isOutdated(values, each)),
	};
}

function variableOf(values: Values, name: string): Variable {
	const {outline, journal} = values.sources;
	const all = outline.owners.get(name) ?? [];
	const existing = all.filter(owner => values.existence(owner).holds);
	const exists = all.length === 0 || existing.length > 0;
	const owners = exists ? existing : all;
	const computed = owners.findLast(owner => owner.kind === 'computed');
	const held = computed ? computedValue(values, computed) : askedValue(values, name, owners);
	const builtIn = journal.builtIns.get(name);
	const value = builtIn && builtIn.time > (journal.answerTo(name)?.time ?? 0) ? builtIn.value : held.value;
	const undecided = all.flatMap(owner => values.existence(owner).needs);
	return {...held, value, exists, needs: undecided.length > 0 || !exists ? undecided : held.needs};
}

function testOf({variable, sources}: Values, test: Test): Truth {
	const {value, exists, origin, isUnread, needs} = variable(test.name);
	// A test of an unread value fails, so that no item shows too early.
	if (exists && isUnread && origin === 'reading') return {holds: !sources.readings, needs};
	return {holds: passes(test, exists ? value : undefined, sources.outline.owners.get(test.name) ?? []), needs};
}

const allOf = (truths: readonly Truth[]): Truth => ({
	holds: truths.every(({holds}) => holds),
	needs: truths.flatMap(({needs}) => needs),
});

function truthOf(values: Values, condition: Condition): Truth {
	const groups = condition.map(tests => allOf(tests.map(test => testOf(values, test))));
	return {...allOf(groups), holds: groups.some(({holds}) => holds)};
}

/** A `disabled` that shows only empty variables disables nothing. */
function opennessOf(values: Values, {when, disabled = ''}: Choice): Truth {
	const reason = disabled.replace(/\{\{(RM_)?([^{}\s]+)\}\}/g, (_, prefix: string | undefined, name: string) =>
		prefix
			? (values.variable(name).exists && values.variable(name).value) || ''
			: (values.sources.inherited[name] ?? ''),
	);
	const needs = namesShown(disabled).flatMap(name => values.variable(name).needs);
	return allOf([{holds: reason.trim() === '', needs}, when ? values.truthOf(when) : always]);
}

/** A command may change what a `when` tests, as by filling a folder. That adds or drops no answer and no secret. */
function fixedExistence(values: Values, item: Item): boolean | undefined {
	const {sources} = values;
	if (!hasVariable(item) || sources.assumed || !dependsOnMachine(sources.outline, item)) return undefined;
	if (item.kind !== 'computed') {
		const [parent, visit] = [sources.outline.parentOf(item), visitTo(sources, item)];
		// The fields of a page come and go while it is open.
		const isPageClosed = parent && sources.outline.isPage(parent) && (visit?.isPassed || visit?.turn === 'skipped');
		return parent?.kind === 'wizard' || isPageClosed ? visit?.existing?.includes(item) : undefined;
	}
	if (item.once !== 'secret') return undefined;
	const kept = sources.keptSecrets?.find(item.name, answersBehind(values, item).certain);
	return kept !== undefined || isInUse(sources, lastReading(sources, item)) || undefined;
}

function existenceOf(values: Values, item: Item): Truth {
	const fixed = fixedExistence(values, item);
	if (fixed !== undefined) return {holds: fixed, needs: []};
	const parent = values.sources.outline.parentOf(item);
	const around = parent ? values.existence(parent) : always;
	if (!item.when || (!around.holds && around.needs.length === 0)) return around;
	return allOf([around, values.truthOf(item.when)]);
}

function environmentOf(values: Values, reader?: Item): NodeJS.ProcessEnv {
	const {outline, journal, inherited} = values.sources;
	const environment = {...inherited};
	for (const name of [...outline.owners.keys(), ...journal.builtIns.keys()]) {
		const {value, exists, origin, needs} = values.variable(name);
		// A `defaultfrom` does not get its own last output, and no command gets a stale value.
		const own = name === reader?.name && reader.defaultFrom ? startingValue(values, name, [reader]) : value;
		delete environment[spelled(inherited, `RM_${name}`)];
		if (exists && own !== undefined) environment[`RM_${name}`] = origin === 'reading' && needs.length > 0 ? '' : own;
	}
	return environment;
}

/**
 * Says what each variable holds and which items exist. It changes nothing and runs nothing: what it cannot tell yet
 * comes with the readings that it needs. The result is good until one of the sources changes.
 */
export function resolve(sources: Sources, isEarly = false): Values {
	let circles = 0;
	/** Memoises `work`. A key that leads back to itself gets `inCircle`. */
	function memoised<Key, Result>(work: (values: Values, key: Key) => Result, inCircle: (key: Key) => Result) {
		const [known, begun] = [new Map<Key, Result>(), new Set<Key>()];
		return (key: Key): Result => {
			if (begun.has(key) || begun.size > deepestCondition) {
				circles++;
				return inCircle(key);
			}
			if (!known.has(key)) {
				begun.add(key);
				known.set(key, work(values, key));
				begun.delete(key);
			}
			return known.get(key) as Result;
		};
	}
	const variables = new Map<string, Variable>();
	/** A variable that is met inside a circle is provisional, so it is worked out again later. */
	function variable(name: string): Variable {
		const before = circles;
		const result = variables.get(name) ?? variableOf(values, name);
		if (circles === before) variables.set(name, result);
		return result;
	}
	let early: Values | undefined;
	const values: Values = {
		sources,
		early() {
			early ??= isEarly ? values : resolve(sources, true);
			return early;
		},
		variable,
		existence: memoised(existenceOf, () => always),
		truthOf: condition => truthOf(values, condition),
		openness: memoised(opennessOf, () => always),
		reading: memoised(readingOf, item => ({reading: lastReading(sources, item), needs: []})),
		environment: reader => environmentOf(values, reader),
	};
	return values;
}
