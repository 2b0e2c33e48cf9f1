import {isMark, isPassword} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {isYes, truthOf} from '../../text/truth.js';
import {cancel} from '../front-end.js';
import type {Session} from '../session.js';
import {valueIn} from './computed.js';

/** Runs the `defaultfrom` commands when they are due. */
export class Defaults {
	/** How many changes and commands there had been when each last ran. */
	private readonly readAt = new Map<Item, {readonly changes: number; readonly commands: number}>();

	private readonly outputs = new Map<Item, string>();

	constructor(private readonly session: Session) {}

	/** Reads an item's default, or its radio group's, unless nothing has happened since it was last read. */
	async read(item: Item, {isEarly = false} = {}): Promise<void> {
		const group = item.kind === 'radio' ? this.session.outline.owners.get(item.name) : undefined;
		for (const each of group ?? [item]) if (this.isDue(each)) await this.readOne(each, isEarly);
	}

	/** Reads the defaults of steps that are shown before their turn. One that fails may need an earlier step: it can wait. */
	async readShown(names: readonly string[]): Promise<void> {
		const {outline, variables} = this.session;
		if (outline.withDefaultFrom.length === 0) return;
		for (const item of [...new Set(names)].flatMap(name => outline.owners.get(name) ?? [])) {
			if (outline.isStep(item) && variables.exists(item)) await this.read(item, {isEarly: true});
		}
	}

	/** Gives the variables outside wizards their defaults: any command may use them before they are asked. */
	async readNew(): Promise<void> {
		const {outline, variables, commands, computed} = this.session;
		const read: Item[] = [];
		for (const item of outline.withDefaultFrom) {
			// A mark, or an item that acts, shows the machine's state, which any command may have changed.
			const showsState = isMark(item) || item.onChange !== undefined;
			const last = this.readAt.get(item);
			const isNew = !last || (showsState && last.commands !== commands.count);
			if (!item.seed || !isNew || outline.isStep(item)) continue;
			if (item.when) await computed.settle([item.name]);
			if (!this.isDue(item)) continue;
			await this.readOne(item, false);
			read.push(item);
		}
		for (const item of read) this.readAt.set(item, {changes: variables.version, commands: commands.count});
	}

	private isDue(item: Item): boolean {
		const {variables, commands, changes, outline} = this.session;
		if (!item.defaultFrom || !variables.exists(item)) return false;
		// A preset is compared with the default, to see whether its `onchange` must run. And a setting follows the machine.
		const isSetting = item.onChange !== undefined && !outline.isStep(item);
		if (this.isOwnAnswer(item) && !changes.needsDefault(item) && !isSetting) return false;
		const last = this.readAt.get(item);
		return last?.changes !== variables.version || last.commands !== commands.count;
	}

	/** A secret default that was only accepted is no answer: behind its stars, nobody would see it go stale. */
	private isOwnAnswer(item: Item): boolean {
		const {session} = this;
		const output = this.outputs.get(item);
		const isAccepted = output !== undefined && output === session.variables.peek(item.name);
		return session.isAnswered(item) && !(isAccepted && !isPassword(item) && session.secrets.hides(item, output));
	}

	private async readOne(item: Item, isEarly: boolean): Promise<void> {
		const {session} = this;
		const {variables, commands} = session;
		const reading = await commands.read(item, item.defaultFrom ?? '');
		if (reading !== cancel && reading.status === 0) this.apply(item, valueIn(reading.output));
		else if (isEarly) return;
		else if (reading !== cancel) {
			const failed = commands.failureOf(item, 'defaultfrom', reading);
			// Status 0 says that the run can go on without it.
			if (!commands.excuses(failed)) await session.report(item, {...failed, status: 0});
		}
		variables.markRead(item.name);
		this.readAt.set(item, {changes: variables.version, commands: commands.count});
	}

	private apply(item: Item, output: string): void {
		const {session} = this;
		const {variables} = session;
		const isAnswered = this.isOwnAnswer(item);
		session.secrets.noteDefault(item, output);
		const value = isMark(item) ? this.markedBy(item, output) : variables.setDefault(item, output);
		if (!item.seed) return;
		session.changes.noteDefault(item, value);
		const hasMoved = this.outputs.get(item) !== output && item.onChange && !session.changes.needsDefault(item);
		this.outputs.set(item, output);
		if (hasMoved) session.changes.noteState(item, value);
		if (hasMoved || !isAnswered) variables.set(item.name, value);
	}

	/** The value of a checkbox's or radio group's variable, after its `defaultfrom` has printed this. */
	private markedBy(item: Item, output: string): string | undefined {
		const {variables, outline} = this.session;
		const isTruth = truthOf(output) !== undefined;
		if (item.kind === 'checkbox' && (isTruth || output === '' || output === item.default)) {
			if (item.default === '') variables.setDefault(item, isYes(output) ? output : 'yes');
			return isYes(output) || (!isTruth && output !== '') ? variables.defaultOf(item) : undefined;
		}
		const present = variables.peek(item.name);
		if (
			item.kind === 'radio' &&
			output !== '' &&
			outline.owners.get(item.name)?.some(each => each.default === output)
		) {
			return output;
		}
		if (item.kind === 'radio' && item.default !== '') return isYes(output) ? item.default : present;
		// Any other output is the mark's own value.
		const wasOn = variables.isOn(item);
		variables.setDefault(item, output);
		return wasOn ? output : present;
	}
}
