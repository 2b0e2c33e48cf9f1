import {fieldOf, isPassword} from '../../../menufile/items.js';
import type {Choice, Item} from '../../../menufile/menu.js';
import {finishPath} from '../../../text/paths.js';
import {isYes} from '../../../text/truth.js';
import type {RowText} from '../../field-page.js';
import {isFailed, outcomeOf} from '../../outcome.js';
import {Drafts} from '../../parts/drafts.js';
import {presentValue} from '../../questions/ask.js';
import {ownChoices, readChoices} from '../../questions/choices.js';
import {meantPath} from '../../questions/typed.js';
import {refusalOf} from '../../questions/validate.js';
import type {Session} from '../../session.js';
import {groupOf} from './contents.js';

export const isPath = ({kind}: Item): boolean => kind === 'file' || kind === 'directory';

/** Whether a field is edited in its own row. */
export const isTypedInRow = (item: Item): boolean => isPath(item) || (item.kind === 'text' && !item.field.multiline);

export const isTypedTwice = (item: Item): boolean => isTypedInRow(item) && fieldOf(item)?.twice === true;

/** What the rows of a page hold. A text is only a draft until it has passed its checks, so no command gets a wrong one. */
export class Entries {
	private readonly drafts: Drafts;
	private readonly repeats = new Map<Item, string>();
	/** Each refusal lasts while its field has the value that was refused. */
	private readonly refusals = new Map<Item, {readonly value: string; readonly text: string}>();

	constructor(private readonly session: Session) {
		this.drafts = session.position.drafts ?? new Drafts();
	}

	hasDraft(field: Item): boolean {
		return isTypedInRow(field) && this.drafts.of(field) !== undefined;
	}

	valueOf(field: Item): string {
		return (isTypedInRow(field) ? this.drafts.of(field) : undefined) ?? presentValue(this.session, field);
	}

	repeatOf(field: Item): string {
		return this.hasDraft(field) ? (this.repeats.get(field) ?? '') : this.valueOf(field);
	}

	textOf(field: Item, isRepeat: boolean): RowText {
		const {journal, secrets} = this.session;
		const value = isRepeat ? this.repeatOf(field) : this.valueOf(field);
		const isSecret = isPassword(field) || secrets.hides(field, value);
		const isUntouched = !this.hasDraft(field) && (journal.answerTo(field.name)?.origin ?? 'accepted') === 'accepted';
		// Nobody can correct a password that they cannot see, so typing replaces it.
		return {value, isSecret, isSelected: isSecret || isUntouched};
	}

	refusalOf(field: Item): string | undefined {
		const refusal = this.refusals.get(field);
		return refusal?.value === this.valueOf(field) ? refusal.text : undefined;
	}

	refuse(field: Item, text: string | undefined): void {
		if (text === undefined) this.refusals.delete(field);
		else this.refusals.set(field, {value: this.valueOf(field), text});
	}

	/** Puts a wrong preset into its row, with the reason. */
	showRefusedPreset(field: Item): void {
		const {preAnswered, answers, display} = this.session;
		const wasLost = preAnswered.mustAskAgain.has(field) && !answers.has(field);
		const refused = preAnswered.takeRefusal(field) ?? (wasLost && {value: '', refusal: display.say('not-kept')});
		if (!refused) return;
		if (refused.value !== undefined && isTypedInRow(field)) this.drafts.note(field, refused.value, this.valueOf(field));
		this.refuse(field, refused.refusal);
	}

	/** Takes what the user has typed into a row. */
	type(field: Item, typed: string, isRepeat: boolean): void {
		const {settings} = this.session;
		if (typed === (isRepeat ? this.repeatOf(field) : this.valueOf(field))) return;
		const trimmed = this.textOf(field, false).isSecret && !isPath(field) ? typed : typed.trim();
		const value = isPath(field) ? finishPath(meantPath(typed, settings), settings.home) : trimmed;
		this.repeats.set(field, isRepeat ? value : '');
		this.drafts.keep(field, isRepeat ? this.valueOf(field) : value);
	}

	drop(field: Item): void {
		this.drafts.drop(field);
		this.refusals.delete(field);
	}

	/** Checks a field, and makes a right draft its answer. With `isEarly`, a second typing may still be to come. */
	async check(field: Item, {isEarly = false} = {}): Promise<boolean> {
		const value = this.valueOf(field);
		const refusal = await this.faultIn(field, value);
		const repeat = isTypedTwice(field) ? this.repeatOf(field) : value;
		const isMismatch = repeat !== value && !(isEarly && repeat === '');
		this.refuse(field, refusal ?? (isMismatch ? this.session.display.say('mismatch') : undefined));
		if (refusal !== undefined || repeat !== value) return false;
		return !this.hasDraft(field) || this.store(field, value);
	}

	/** Whether it is the second typing that is wrong. */
	isMismatched(field: Item): boolean {
		return this.refusalOf(field) === this.session.display.say('mismatch');
	}

	/** Ticks a checkbox, marks a radio button, or goes `distance` values on, unless the field's rules refuse that. */
	async flip(item: Item, distance: number): Promise<void> {
		const [field = item] = groupOf(this.session, item);
		const value = this.nextValue(item, distance);
		const refusal = await this.faultIn(field, value ?? '');
		this.refuse(field, refusal);
		if (refusal === undefined) await this.store(field, value);
	}

	/** Makes the values that the rows show the answers. A default that is accepted goes on following its sources. */
	async accept(fields: readonly Item[]): Promise<boolean> {
		const {answers, settler, variables, onChange} = this.session;
		const shown = new Map(fields.map(field => [field, variables.peek(field.name)]));
		for (const [field, value] of shown) {
			if (!(await settler.waitFor([field.name]))) return false;
			answers.store(field, value);
			if ((await onChange.apply(field)) !== 'done') return false;
		}
		// A default that is read again may print something else each time.
		for (const [field, value] of shown) if (variables.peek(field.name) !== value) answers.store(field, value);
		return true;
	}

	private nextValue(item: Item, distance: number): string | undefined {
		const {variables} = this.session;
		const value = variables.peek(item.name);
		if (item.kind === 'yesno') return isYes(value ?? '') ? 'no' : 'yes';
		if (item.kind !== 'select')
			return item.kind === 'checkbox' && variables.isOn(item) ? undefined : variables.defaultOf(item);
		const open = ownChoices(this.session, item).filter(choice => !choice.disabled);
		const place = open.findIndex(choice => choice.value === value);
		return open.at(place < 0 ? 0 : (place + distance) % open.length)?.value ?? value;
	}

	private async store(field: Item, value: string | undefined): Promise<boolean> {
		this.drafts.hasTyping = true;
		this.drafts.drop(field);
		this.session.answers.store(field, value);
		return (await this.session.onChange.apply(field)) === 'done';
	}

	private async faultIn(field: Item, value: string): Promise<string | undefined> {
		const {session} = this;
		const {display, variables} = session;
		const buttons = (): Choice[] =>
			groupOf(session, field).map(button => ({value: variables.defaultOf(button), label: display.title(button)}));
		const work = async () => {
			if (field.kind !== 'select' && field.kind !== 'multiselect')
				return refusalOf(session, field, value, field.kind === 'radio' ? buttons() : undefined);
			const choices = await readChoices(session, field);
			if (!('outcome' in choices)) return refusalOf(session, field, value, choices);
			if (isFailed(choices.outcome)) return choices.outcome;
			return choices.outcome === 'done' ? undefined : display.say('check-cancelled');
		};
		const fault = await outcomeOf(work());
		return typeof fault === 'object' ? `${fault.text}\n${fault.output?.slice(-500) ?? ''}`.trim() : fault;
	}
}
