import {passes} from '../../menufile/comparison.js';
import {listedChoices} from '../../menufile/items.js';
import {kinds, valueTypeOf} from '../../menufile/kinds.js';
import type {Condition, Item, Test} from '../../menufile/menu.js';
import {splitList} from '../../menufile/values.js';
import {expandHome, finishPath, hasDrives} from '../../text/paths.js';
import type {Outline} from '../outline.js';
import {areSame} from './same-value.js';

// Far more than any real chain of `when`s, and far less than the stack holds.
const deepestCondition = 500;

/** The `RM_` variables, by their names without that prefix, and which items exist under them. */
export class Variables {
	/** Counts changes, so that others can tell whether what they derived is stale. */
	version = 0;
	/** What each item's `defaultfrom` last printed. */
	readonly defaultOutputs = new Map<Item, string>();
	private readonly values = new Map<string, string | undefined>();
	private readonly inheritedDefaults = new Map<Item, string>();
	private readonly defaults = new Map<Item, string>();
	/** What each variable holds while nothing answers it, and no step has derived it. */
	private readonly starting = new Map<string, string | undefined>();
	private readonly existing = new Map<Item, boolean>();
	/** The variables whose `valuefrom` or `defaultfrom` has not run yet. */
	private readonly unread = new Set<string>();
	/** The steps whose `when` no longer counts, and whether they exist. */
	private readonly pinned = new Map<Item, boolean>();
	private isStarted = false;
	private depth = 0;

	constructor(
		private readonly outline: Outline,
		readonly inherited: NodeJS.ProcessEnv,
		private readonly home: string,
	) {
		for (const item of outline.items.filter(each => each.seed || each.defaultFromEnvironment)) {
			const present = item.defaultFromEnvironment && item.default === '' ? this.peek(item.name) : undefined;
			if (present !== undefined) this.inheritedDefaults.set(item, present);
			if (item.seed === 'unset') this.set(item.name, undefined);
			else if (item.seed === 'set' || (item.seed && this.peek(item.name) === undefined)) {
				this.set(item.name, this.initialValue(item));
			}
			if (item.seed) this.starting.set(item.name, this.peek(item.name));
		}
	}

	/** From now on, a variable that comes from a command counts as unknown until that command has run. */
	markPendingAsUnread(isAnswered: (item: Item) => boolean): void {
		const {computed, withDefaultFrom} = this.outline;
		for (const item of [...computed, ...withDefaultFrom])
			if (item.seed && !isAnswered(item)) this.unread.add(item.name);
		this.existing.clear();
		this.isStarted = true;
	}

	isUnread(name: string): boolean {
		return this.unread.has(name);
	}

	markRead(name: string): void {
		this.unread.delete(name);
	}

	/** Keeps a computed value; undefined means unknown. `version` stays, so that no default is read again for it. */
	setComputed(name: string, value: string | undefined): void {
		if (value === undefined) this.unread.add(name);
		else this.unread.delete(name);
		this.values.set(name, value ?? '');
		this.existing.clear();
	}

	/** A variable's value; undefined if it is unset, or if no item that sets it exists now. */
	get(name: string): string | undefined {
		return this.isAbsent(name) ? undefined : this.peek(name);
	}

	set(name: string, value: string | undefined): void {
		if (this.values.has(name) && this.values.get(name) === value) return;
		this.values.set(name, value);
		if (this.existing.size > 0) this.existing.clear();
		this.version++;
	}

	defaultOf(item: Item): string {
		return this.defaults.get(item) ?? this.inheritedDefaults.get(item) ?? item.default;
	}

	/** Notes the value that a variable has outside the wizards. */
	setStarting(name: string, value: string | undefined): void {
		this.starting.set(name, value);
	}

	isAtStart(item: Item): boolean {
		return areSame(item, this.peek(item.name), this.starting.get(item.name));
	}

	/** Gives an item's variable the value that it had before any step. */
	reset({name}: Item): void {
		const derived = this.outline.owners.get(name)?.filter(owner => owner.defaultFrom) ?? [];
		this.set(name, this.starting.get(name));
		if (derived.length > 0 && derived.every(owner => this.outline.isStep(owner))) this.unread.add(name);
		this.version++; // Its default is due again, even if the value is the same.
	}

	/** Forgets what an item's `defaultfrom` has printed. */
	resetDefault(item: Item): void {
		this.defaults.delete(item);
		this.defaultOutputs.delete(item);
	}

	/** Replaces an item's default, and returns the value that its variable would start with. */
	setDefault(item: Item, value: string): string {
		this.defaults.set(item, value);
		return this.initialValue(item);
	}

	/** Whether a checkbox is ticked, or a radio button marked. */
	isOn(item: Item): boolean {
		const value = this.peek(item.name);
		return valueTypeOf(item) === 'tick' ? value !== undefined : value === this.defaultOf(item);
	}

	/** Whether every item that sets this variable is ruled out by a `when`. */
	isAbsent(name: string): boolean {
		return this.outline.owners.get(name)?.every(item => !this.exists(item)) ?? false;
	}

	/** Whether an item's `when` holds, and those of the blocks around it. */
	exists(item: Item): boolean {
		if (this.pinned.has(item)) return this.pinned.get(item) === true;
		const parent = this.outline.parentOf(item);
		if (parent && !this.exists(parent)) return false;
		if (!item.when || this.depth > deepestCondition) return true;
		let holds = this.existing.get(item);
		if (holds === undefined) {
			this.existing.set(item, true); // A `when` that leads back to its own item sees the stored value.
			this.depth++;
			holds = this.holds(item.when);
			this.depth--;
			this.existing.set(item, holds);
		}
		return holds;
	}

	/** Fixes whether an item exists, or with undefined leaves that to its `when` again. */
	pin(item: Item, exists: boolean | undefined): void {
		if (exists !== undefined) this.pinned.set(item, exists);
		else if (!this.pinned.delete(item)) return;
		this.existing.clear();
	}

	/** What `test` would give if these variables had other values, and no step were pinned. */
	supposing(others: readonly (readonly [name: string, value: string])[], test: () => boolean): boolean {
		const present = others.map(([name]) => [name, this.values.get(name)] as const);
		const pins = [...this.pinned];
		for (const [name, value] of others) this.values.set(name, value);
		this.pinned.clear();
		this.existing.clear();
		const result = test();
		for (const [name, value] of present) this.values.set(name, value);
		for (const [item, exists] of pins) this.pinned.set(item, exists);
		this.existing.clear();
		return result;
	}

	holds(condition: Condition): boolean {
		return condition.some(tests => tests.every(test => this.passes(test)));
	}

	/** The caller's environment with the variables on top. */
	environment(): NodeJS.ProcessEnv {
		const environment = {...this.inherited};
		for (const name of this.values.keys()) {
			const value = this.get(name);
			if (hasDrives) delete environment[this.spelled(`RM_${name}`)];
			if (value === undefined) delete environment[`RM_${name}`];
			else environment[`RM_${name}`] = value;
		}
		return environment;
	}

	/** A variable's value, whether or not its item exists now. */
	peek(name: string): string | undefined {
		return this.values.has(name) ? this.values.get(name) : this.inherited[this.spelled(`RM_${name}`)];
	}

	/** A variable's name as the caller spells it. Where paths ignore case, these do too. */
	spelled(name: string): string {
		if (!hasDrives) return name;
		return Object.keys(this.inherited).find(other => other.toUpperCase() === name.toUpperCase()) ?? name;
	}

	/** A default or preset path. A wizard's folder is spelled as its box would, since the step may not be asked. */
	pathFor(item: Item, path: string): string {
		const spell = item.kind === 'directory' && this.outline.isStep(item) ? finishPath : expandHome;
		return spell(path, this.home);
	}

	private initialValue(item: Item): string {
		const value = this.defaultOf(item);
		switch (kinds[item.kind].valueType) {
			case 'text':
			case 'tick':
				return value;
			case 'yes-no':
				return value || 'no';
			case 'path':
				return this.pathFor(item, value);
			case 'choice':
				return value || (listedChoices(item).find(({when, disabled}) => !when && !disabled)?.value ?? '');
			case 'choices':
				return this.defaults.has(item) || this.inheritedDefaults.has(item) ? value : splitList(value).join('\n');
		}
	}

	private passes(test: Test): boolean {
		const {name} = test;
		const present = this.get(name);
		const owners = this.outline.owners.get(name) ?? [];
		const owner = owners.at(-1);
		// A test of an unread value passes while presets are checked, and fails afterwards, so that no item shows too early.
		if (owner?.kind === 'computed' && present !== undefined && (!this.isStarted || this.unread.has(name))) {
			return !this.isStarted;
		}
		return passes(test, present, owners);
	}
}
