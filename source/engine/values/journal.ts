import {hasVariable} from '../../menufile/items.js';
import type {Block, Item, Picker} from '../../menufile/menu.js';

/** What an answer is for: a variable's name, or an item that has no variable, such as an `input`. */
export type Slot = string | Item;
export const slotOf = (item: Item): Slot => (hasVariable(item) ? item.name : item);

/** The open submenus and wizards, and the step of each open wizard. The outermost is first. */
export type Cursor = {readonly trail: readonly Block[]; readonly steps: readonly Item[]; readonly isEdit?: boolean};

type Entry = {readonly value: string | undefined; readonly time: number};

export type Answer = Entry & {
	readonly item: Item;
	/** `accepted` is a default that was left as it was. `reviewed` is an edit that stands even if `askwhen` fails. */
	readonly origin: 'typed' | 'accepted' | 'reviewed';
	/** The wizard steps that it was given at. It counts only while they are on the path. */
	readonly steps: readonly Item[];
	/** The blocks around its item. It ends when one of them begins a new scope. */
	readonly blocks: readonly Block[];
};

/** What a wizard found when it came to a step. */
export type Visit = {
	readonly turn: 'asked' | 'unasked' | 'skipped';
	/** The step if it existed then, or the buttons of its radio group that did. */
	readonly existing?: readonly Item[];
	readonly isPassed?: boolean;
	readonly time: number;
};

/** When a wizard started, and the last command before that. One that has `worked` has finished after a command. */
export type WizardRun = {readonly time: number; readonly lastCommand: number; readonly end?: 'asked' | 'worked'};

/** What has happened in a run. It holds no variable: `resolve.ts` derives those from it. */
export class Journal {
	/** The clock, which every entry advances. */
	time = 0;
	/** When an answer was last given, or began or ceased to count. */
	lastAnswer = 0;
	/** When a command last ran, or 0. Reading commands do not count. */
	lastCommand = 0;
	cursor: Cursor = {trail: [], steps: []};
	readonly presets = new Map<Slot, string | undefined>();
	/** The answers of earlier runs. Read them through `rememberedFor`. */
	readonly remembered = new Map<Slot, string | undefined>();
	readonly answers = new Map<Slot, Answer[]>();
	/** The steps that the wizards have come to, less those that the user has gone back from. */
	readonly path = new Map<Item, Visit>();
	/** When each picking menu or wizard last started afresh. */
	readonly scopes = new Map<Block, number>();
	/** Each wizard's latest run. */
	readonly runs = new Map<Block, WizardRun>();
	/** For each item with a `defaultfrom`, the last command before it was opened. */
	readonly openings = new Map<Item, number>();
	/** For each variable with an `onchange`, the value that was last put into effect. */
	readonly applied = new Map<string, Entry>();
	/** What actions have set: `INPUT` and `ITEM`. */
	readonly builtIns = new Map<string, Entry & {readonly isSecret: boolean}>();
	private readonly answeredSteps = new Map<Item, number>();

	preset(item: Item, value: string | undefined): void {
		this.presets.set(slotOf(item), value);
		this.lastAnswer = ++this.time;
	}

	refusePreset(item: Item): void {
		this.presets.delete(slotOf(item));
		this.lastAnswer = ++this.time;
	}

	remember(item: Item, value: string | undefined): void {
		this.remembered.set(slotOf(item), value);
		this.time++;
	}

	forget(item: Item): void {
		if (this.remembered.delete(slotOf(item))) this.lastAnswer = ++this.time;
	}

	/** `replaced` is the same question's earlier answer. An answer outside a wizard replaces all earlier ones. */
	answer(answer: Omit<Answer, 'time'>, replaced?: Answer): void {
		const slot = slotOf(answer.item);
		const kept = answer.steps.length > 0 ? (this.answers.get(slot) ?? []).filter(each => each !== replaced) : [];
		this.lastAnswer = ++this.time;
		this.answers.set(slot, [...kept, {...answer, time: this.time}]);
		for (const step of answer.steps) this.answeredSteps.set(step, this.time);
	}

	/** Notes a reply that changed nothing. The user may have changed the machine before giving it. */
	confirm(): void {
		this.lastAnswer = ++this.time;
	}

	command(): void {
		this.lastCommand = ++this.time;
	}

	open(item: Item): void {
		this.openings.set(item, this.lastCommand);
		this.time++;
	}

	apply(name: string, value: string | undefined): void {
		this.applied.set(name, {value, time: ++this.time});
	}

	setBuiltIn(name: 'INPUT' | 'ITEM', value: string | undefined, isSecret = false): void {
		this.builtIns.set(name, {value, isSecret, time: ++this.time});
	}

	beginScope(block: Block): void {
		this.lastAnswer = ++this.time;
		this.scopes.set(block, this.time);
	}

	/** A form keeps its answers. Those of an unfinished run are offered again, and those of a run that worked are gone. */
	startWizard(wizard: Block, steps: readonly Item[]): void {
		const end = this.runs.get(wizard)?.end;
		if (end === 'worked') this.beginScope(wizard);
		if (end !== 'asked') this.goBackOver(steps);
		this.runs.set(wizard, {time: ++this.time, lastCommand: this.lastCommand});
	}

	finishWizard(wizard: Block, end: 'asked' | 'worked'): void {
		const run = this.runs.get(wizard);
		if (run) this.runs.set(wizard, {...run, end});
	}

	visit(step: Item, visit: Omit<Visit, 'time'>): void {
		this.moveOver(step);
		this.path.set(step, {...visit, time: this.time});
	}

	/** Leaves it to a step's `when` again whether the step exists. */
	reopen(step: Item): void {
		const visit = this.path.get(step);
		if (visit) this.path.set(step, {...visit, existing: undefined});
		this.time++;
	}

	pass(step: Item): void {
		const visit = this.path.get(step);
		if (visit) this.path.set(step, {...visit, isPassed: true});
		this.time++;
	}

	goBackOver(steps: readonly Item[]): void {
		for (const step of steps) if (this.path.delete(step)) this.moveOver(step);
	}

	wasAnswered(step: Item, blocks: readonly Block[]): boolean {
		return (this.answeredSteps.get(step) ?? 0) > this.scopeOf(blocks);
	}

	/** When the latest scope around these blocks began, or 0. */
	scopeOf(blocks: readonly Block[]): number {
		return Math.max(0, ...blocks.map(block => this.scopes.get(block) ?? 0));
	}

	/** The answers that a question can still offer. */
	answersInScope(slot: Slot): Answer[] {
		return this.answers.get(slot)?.filter(({time, blocks}) => time > this.scopeOf(blocks)) ?? [];
	}

	/** The latest answer on the present path. A step's answer is as late as the visit to that step. */
	answerTo(slot: Slot): Answer | undefined {
		const timeOf = ({time, steps}: Answer) => Math.max(time, ...steps.map(step => this.path.get(step)?.time ?? 0));
		const counts = ({steps, origin}: Answer): boolean =>
			steps
				.map(step => this.path.get(step)?.turn)
				.every(turn => turn === 'asked' || (turn === 'unasked' && origin === 'reviewed'));
		const counting = this.answersInScope(slot).filter(counts);
		return counting.sort((one, other) => timeOf(one) - timeOf(other)).at(-1);
	}

	/** An item's remembered answer, unless that was given for another pick of one of the menus around it. */
	rememberedFor(item: Item, pickers: readonly Picker[]): Pick<Entry, 'value'> | undefined {
		const isSamePick = ({name}: Picker): boolean => {
			const pick = this.answerTo(name)?.value ?? this.presets.get(name);
			return pick === undefined || pick === this.remembered.get(name);
		};
		const slot = slotOf(item);
		return this.remembered.has(slot) && pickers.every(isSamePick) ? {value: this.remembered.get(slot)} : undefined;
	}

	private moveOver(step: Item): void {
		this.time++;
		if (this.answeredSteps.has(step)) this.lastAnswer = this.time;
	}
}
