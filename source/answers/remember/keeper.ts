import type {Memory} from '../../engine/memory.js';
import {ItemFailure} from '../../engine/outcome.js';
import type {Session} from '../../engine/session.js';
import {isPassword, isPicker} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {exitStatus, Failure} from '../../text/failure.js';
import {answersToSave} from '../answers.js';
import {heldBy} from '../left-out.js';
import {withFolderMark} from '../menu-folder.js';
import type {Answers} from '../types.js';
import type {RememberedFile} from './file.js';
import {itemsOfMenu, itemsOfWizard, showsMachineState} from './select.js';

/** What one write does to the file. */
type Change = {readonly answers: Answers; readonly removed: readonly string[]};

/** Keeps the remembered answers up to date: in the file, and in the journal for the rest of this run. */
export class Keeper implements Memory {
	/** Why the last write failed, if the run went on without it. */
	fault?: string;
	hasWrongAnswers = (): boolean => false;
	private beforeLastCommand?: string;
	private presets?: readonly Item[];

	/** A dry run has no `file`. Without `keepsPresets`, a preset outside a wizard holds only for this run. */
	constructor(
		private readonly session: Session,
		private readonly file: RememberedFile | undefined,
		private readonly keepsPresets: boolean,
	) {}

	// The journal is left alone here, so that a derived default still follows its sources after Back.
	beforeCommand(wizard: Block): void {
		const change = this.changeFor(itemsOfWizard(this.session, wizard, true));
		const key = JSON.stringify([this.session.journal.runs.get(wizard)?.time, change]);
		if (key === this.beforeLastCommand) return;
		const fault = this.write(change);
		if (fault) throw new ItemFailure({status: exitStatus.failed, text: fault, output: ''});
		this.beforeLastCommand = key;
	}

	afterWizard(wizard: Block): void {
		if (this.isInWizard) return;
		this.keep(itemsOfWizard(this.session, wizard, this.session.journal.runs.get(wizard)?.end === 'worked'));
	}

	afterAnswer(item?: Item): void {
		const {journal, outline} = this.session;
		if (this.isInWizard) return;
		this.presets ??= [...journal.presets.keys()].flatMap(slot =>
			this.keepsPresets && typeof slot === 'string' ? (outline.owners.get(slot) ?? []) : [],
		);
		// The preset of an `auto` item is checked only at its own turn.
		const items = itemsOfMenu(this.session, item ? [...this.presets.filter(({auto}) => !auto), item] : this.presets);
		if (items.length > 0 && this.keep(items)) this.presets = this.presets.filter(each => !items.includes(each));
	}

	private get isInWizard(): boolean {
		return this.session.journal.cursor.trail.some(({kind}) => kind === 'wizard');
	}

	private keep(items: readonly Item[]): boolean {
		const {journal, outline, answers, frontEnd} = this.session;
		if (this.hasWrongAnswers()) return false;
		const change = this.changeFor(items);
		const held = items
			.filter(item => Object.hasOwn(change.answers, item.name) && !showsMachineState(outline, item))
			.map(item => [item, heldBy(answers, item)] as const);
		for (const item of outline.items) if (change.removed.includes(item.name) && !isPassword(item)) journal.forget(item);
		for (const [item, value] of held) journal.remember(item, value);
		this.fault = this.write(change);
		if (this.fault) frontEnd.asker.notify(`warning: ${this.fault}`);
		return !this.fault;
	}

	private changeFor(items: readonly Item[]): Change {
		const {answers: store, outline, menu} = this.session;
		const names = new Set(items.map(({name}) => name));
		const answers = Object.fromEntries(Object.entries(answersToSave(store)).filter(([name]) => names.has(name)));
		// `answersToSave` has left out the secrets among them. Their old values are wrong by now.
		const outdated = [...items, ...outline.items.filter(isPassword), ...this.ofOtherPicks(items)];
		const removed = outdated.map(({name}) => name).filter(name => !Object.hasOwn(answers, name));
		return {answers: withFolderMark(answers, menu.folder), removed};
	}

	/** The items whose remembered answers were given for another pick than one of these. */
	private ofOtherPicks(items: readonly Item[]): Item[] {
		const {outline, journal, variables} = this.session;
		const changed = items.filter(
			item => isPicker(item) && variables.peek(item.name) !== journal.remembered.get(item.name),
		);
		const isInside = (item: Item): boolean => outline.pathTo(item).some(block => changed.includes(block));
		return changed.length > 0
			? outline.items.filter(item => (outline.owners.get(item.name) ?? [item]).every(isInside))
			: [];
	}

	/** Returns the message of a failure. */
	private write({answers, removed}: Change): string | undefined {
		try {
			this.file?.update(answers, removed);
			return undefined;
		} catch (error) {
			if (error instanceof Failure) return error.message;
			throw error;
		}
	}
}
