import {parseCondition} from '../condition.js';
import {type Entry, type Report, valueStart} from '../diagnostics.js';
import type {Draft} from '../draft.js';
import {allItems, isBlock} from '../items.js';
import {type Key, separators} from '../keywords.js';
import type {Item, Menu} from '../menu.js';
import {conditionFault, conditionRules} from './conditions.js';
import {domainsOf} from './domains.js';
import {flowRules, menuRules} from './flow.js';
import {commands, lineRules, overriddenWarning} from './lines.js';
import type {Finding, Subject} from './rule.js';
import {sharedLabelWarnings} from './shared-labels.js';
import {unusedRules} from './unused.js';

type Parsed = {readonly root: Draft; readonly drafts: ReadonlyMap<Item, Draft>; readonly mayHaveHandlers?: boolean};

const itemRules = [...unusedRules, ...flowRules, ...conditionRules];

function warn(report: Report, entry: Entry, finding: Finding): void {
	if (finding) report.warn(entry, finding, valueStart(entry));
}

// Braces with + or - after the name test only whether the variable is set.
const valueRead = /(?:\$(?:env:)?|[!%]|\$\{(?!\w+[-+?=]))RM_(\w+)/g;

const namesReadBy = ({keys}: Draft): string[] =>
	commands.flatMap(key => [...(keys[key]?.value.matchAll(valueRead) ?? [])].map(([, name = '']) => name));

function lintChoices(item: Item, {parts = []}: Draft, domains: Subject['domains'], report: Report): void {
	const values = new Set<string>();
	for (const part of parts.filter(({scope}) => scope === 'choice')) {
		const {value, when, disabled} = part.keys;
		lintLines(part, report);
		if (when && report.errorCount === 0)
			warn(report, when, conditionFault('when', parseCondition(when, report), domains));
		if (value && !when) warn(report, value, values.has(value.value) && 'an earlier choice has this value too.');
		if (value && !when) values.add(value.value);
		const isDefault = item.default !== '' && value?.value === item.default && !disabled?.value.includes('{{');
		if (disabled) warn(report, disabled, isDefault && "this choice is the item's default, so that is never used.");
	}
}

function lintLines({keys, overridden = [], repeated = []}: Draft, report: Report, shell = ''): void {
	for (const entry of [...Object.values(keys), ...repeated]) {
		if (separators.has(entry.key)) continue;
		for (const [itsKeys, check] of lineRules)
			if (itsKeys.includes(entry.key as Key)) warn(report, entry, check(entry, shell));
	}
	for (const entry of overridden) warn(report, entry, overriddenWarning(entry, keys[entry.key as Key] ?? entry));
}

/** Warns of what is legal but surely unmeant. Each rule is a row in one of this folder's tables. */
export function lint(menu: Menu, {root, drafts, mayHaveHandlers}: Parsed, report: Report): void {
	lintLines(root, report, menu.shell);
	for (const [key, check] of menuRules) {
		const entry = root.keys[key];
		if (entry && (entry.value || key === 'tasks') && report.errorCount === 0) warn(report, entry, check(menu));
	}
	for (const [item, warning] of sharedLabelWarnings(menu)) {
		const entry = drafts.get(item)?.opener;
		if (entry) warn(report, entry, warning);
	}
	const domains = domainsOf(menu.items, mayHaveHandlers);
	const namesRead = new Set([root, ...drafts.values()].flatMap(namesReadBy));
	const firstSpellings = new Map([...domains.keys()].reverse().map(name => [name.toUpperCase(), name]));
	for (const parent of [menu, ...allItems(menu.items).filter(isBlock)]) {
		const isStep = 'kind' in parent && parent.kind === 'wizard';
		const earlierHotkeys = new Set<string>();
		for (const item of parent.items) {
			const draft = drafts.get(item);
			if (!draft) continue;
			lintLines(draft, report, menu.shell);
			lintChoices(item, draft, domains, report);
			const mayNotBeAsked = isStep && (item.askWhen ?? parent.askWhen) !== undefined;
			const subject = {
				item,
				draft,
				menu,
				isLast: item === parent.items.at(-1),
				isStep,
				mayNotBeAsked,
				mayHaveHandlers,
				earlierHotkeys,
				domains,
				namesRead,
				firstSpellings,
			};
			for (const [key, check] of itemRules) {
				const entry = draft.keys[key];
				if (entry?.value) warn(report, entry, check(subject));
			}
			if (item.hotkey) earlierHotkeys.add(item.hotkey);
		}
	}
}
