import {parseCondition} from '../condition.js';
import {type Entry, type Report, valueStart} from '../diagnostics.js';
import type {Draft} from '../draft.js';
import {allItems, isBlock, isPicker} from '../items.js';
import type {Key} from '../keywords.js';
import type {Block, Item, Menu} from '../menu.js';
import {conditionFault, conditionRules} from './conditions.js';
import {domainsOf} from './domains.js';
import {flowRules, menuRules} from './flow.js';
import {guessRules} from './guesses.js';
import {commands, lineRules, overriddenWarning} from './lines.js';
import type {Finding, Subject, Surroundings} from './rule.js';
import {sharedLabelWarnings} from './shared-labels.js';
import {unusedRules} from './unused.js';

type Parsed = {
	readonly root: Draft;
	readonly drafts: ReadonlyMap<Item, Draft>;
	readonly mayHaveHandlers?: boolean;
	/** Whether an error has left lines out. Only the rules about single lines can then be trusted. */
	readonly hasGaps: boolean;
};

const itemRules = [...unusedRules, ...flowRules, ...conditionRules, ...guessRules];

function warn(report: Report, entry: Entry, finding: Finding): void {
	if (finding) report.warn(entry, finding, valueStart(entry));
}

// Braces with + or - after the name test only whether the variable is set.
const valueRead = /(?:\$(?:env:)?|[!%]|\$\{(?!\w+[-+?=]))RM_(\w+)/g;

const listsEnvironment = /\b(?:env|printenv|set|export)\s*(?:[|>;]|$)/m;

const namesReadBy = ({keys}: Draft): string[] =>
	commands.flatMap(key => {
		const script = keys[key]?.value ?? '';
		const names = [...script.matchAll(valueRead)].map(([, name = '']) => name);
		return listsEnvironment.test(script) ? [...names, '*'] : names;
	});

function spellingsOf(domains: Subject['domains']): Surroundings['spellings'] {
	const spellings = new Map<string, string[]>();
	for (const name of domains.keys())
		spellings.set(name.toUpperCase(), [...(spellings.get(name.toUpperCase()) ?? []), name]);
	return spellings;
}

function lintChoices(subject: Subject, report: Report): void {
	const {
		item,
		draft: {parts = []},
		domains,
	} = subject;
	const values = new Set<string>();
	for (const part of parts.filter(({scope}) => scope === 'choice')) {
		const {value, when, disabled} = part.keys;
		lintLines(part, subject, report);
		if (when && report.errorCount === 0)
			warn(report, when, conditionFault('when', parseCondition(when, report), domains));
		if (value && !when) warn(report, value, values.has(value.value) && 'an earlier choice has this value too.');
		if (value && !when) values.add(value.value);
		const isDefault = item.default !== '' && value?.value === item.default && !disabled?.value.includes('{{');
		if (disabled) warn(report, disabled, isDefault && "this choice is the item's default, so that is never used.");
	}
}

function lintLines(
	{keys, overridden = [], repeated = [], isDamaged}: Draft,
	around: Surroundings,
	report: Report,
): void {
	for (const entry of [...Object.values(keys), ...repeated]) {
		for (const [itsKeys, check] of lineRules)
			if (itsKeys.includes(entry.key)) warn(report, entry, check(entry, around));
	}
	if (isDamaged) return;
	for (const entry of overridden) warn(report, entry, overriddenWarning(entry, keys[entry.key as Key] ?? entry));
}

/** Warns of what is valid but probably a mistake. Each rule is a row in one of this folder's tables. */
export function lint(menu: Menu, {root, drafts, mayHaveHandlers, hasGaps}: Parsed, report: Report): void {
	const domains = domainsOf(menu.items, mayHaveHandlers);
	const around = {menu, spellings: spellingsOf(domains)};
	for (const draft of [root, ...drafts.values()]) lintLines(draft, around, report);
	if (hasGaps) return;
	for (const [key, check] of menuRules) {
		const entry = root.keys[key];
		if (entry && (entry.value || key === 'tasks') && report.errorCount === 0) warn(report, entry, check(menu));
	}
	for (const [item, warning] of sharedLabelWarnings(menu)) {
		const entry = drafts.get(item)?.opener;
		if (entry) warn(report, entry, warning);
	}
	const namesRead = new Set([root, ...drafts.values()].flatMap(namesReadBy));
	const blocks = allItems(menu.items).filter(isBlock);
	const pathTo = (item: Item): Block[] =>
		blocks.filter(block => block.items.includes(item)).flatMap(parent => [...pathTo(parent), parent]);
	const pages = new Set<Item>();
	for (const parent of [menu, ...blocks]) {
		const isStep = 'kind' in parent && parent.kind === 'wizard';
		const isOnPage = 'kind' in parent && pages.has(parent);
		const earlierHotkeys = new Set<string>();
		for (const item of parent.items) {
			if ((isStep || isOnPage) && item.kind === 'menu' && !isPicker(item)) pages.add(item);
			const draft = drafts.get(item);
			if (!draft) continue;
			const askWhens = isStep || isOnPage ? [item.askWhen, parent.askWhen].filter(each => each !== undefined) : [];
			const subject = {
				item,
				draft,
				...around,
				isLast: item === parent.items.at(-1),
				isStep,
				isOnPage,
				blocks: () => pathTo(item),
				askWhens,
				mayHaveHandlers,
				earlierHotkeys,
				domains,
				namesRead,
			};
			lintChoices(subject, report);
			for (const [key, check] of itemRules) {
				const entry = key === 'begin' ? draft.opener : draft.keys[key];
				if (entry?.value) warn(report, entry, check(subject));
			}
			if (item.hotkey) earlierHotkeys.add(item.hotkey);
		}
	}
}
