import {isMark, isPicker, isTask, unnamed} from '../menufile/items.js';
import {roleOf} from '../menufile/kinds.js';
import type {Block, Item, Menu} from '../menufile/menu.js';
import type {Key} from '../text/keys.js';
import {plainLine} from '../text/sanitize.js';
import type {Display} from './display.js';
import type {Outline} from './outline.js';
import type {Variables} from './values/variables.js';

/** A `progress` step. It has `seconds` once it is done. */
export type Work = {readonly item: Item; readonly seconds?: number};

/** What a `note` shows. It is safe to draw, and its title may be empty. */
export type Note = {readonly item: Item; readonly title: string; readonly text: string};

/** A step, with its answer so far. */
export type StepRow = Work & {
	/** A `skipped` step is not shown. One that a command's effect rules out is `to-drop`, and `dropped` after its turn. */
	readonly state: 'done' | 'current' | 'ahead' | 'skipped' | 'to-drop' | 'dropped';
	readonly title: string;
	readonly answer: string;
	readonly note?: Note;
	/** For a page of fields that is done: the title and the answer of each field. */
	readonly fields?: readonly (readonly [title: string, answer: string])[];
};

/** One run of a wizard. Its rows are always as they stand now, also once it has ended. */
export type WizardProgress = {
	rows(): StepRow[];
	/** The rows, and between them the notes that have been shown. */
	transcript(): StepRow[];
};

/** Where the user is in a wizard. */
export type Step = {
	readonly progress: WizardProgress;
	readonly number: number;
	readonly count: number;
	readonly escape: 'back' | 'cancel' | 'none';
	/** The consecutive `progress` steps that this step is one of. */
	readonly work: readonly Work[];
	/** The notes that stand right before this step. */
	readonly notes: readonly Note[];
};

/** Whether a key closes a question without an answer: Esc, or Shift-Tab where there is a step to go back to. */
export const leavesBox = ({name}: Key, step?: Step): boolean =>
	name === 'escape' || (name === 'shift-tab' && step?.escape === 'back');

/** How the menu opens: at the start, or after a series that stopped before its `skipped` tasks. */
export type Opening = {readonly item?: Item; readonly seconds?: number; readonly skipped?: readonly Item[]};

/** Which task of a series is running. */
export type Turn = {readonly number: number; readonly count: number};

export const isSelectable = (item: Item): boolean => roleOf(item) !== 'label';

/** Whether an item counts in the numbering. */
export const isNumbered = (item: Item): boolean => item.bullet === undefined && isSelectable(item) && !isMark(item);

/** How an item's last run ended. */
export type Result = {
	readonly status: number;
	readonly seconds: number;
	readonly args: readonly string[];
	readonly wasStopped?: boolean;
};

/** The names of the tasks that were run lately, the latest last, each with the last arguments that it was given. */
export type Recent = ReadonlyMap<string, readonly string[]>;

/** What all pages of a run share. */
export type PageSource = {
	readonly menu: Menu;
	readonly outline: Outline;
	readonly tasks: {readonly turn: Turn};
	readonly refresher: {readAgain(): void};
	readonly variables: Variables;
	readonly display: Display;
	readonly results: ReadonlyMap<Item, Result>;
	readonly recent: Recent;
	readonly settings: {readonly isDryRun?: boolean; readonly isDemo?: boolean};
};

/** The menu or submenu that the user is in, as a front end should show it now. */
export class Page implements PageSource {
	readonly menu: Menu;
	readonly outline: Outline;
	readonly tasks: PageSource['tasks'];
	readonly refresher: PageSource['refresher'];
	readonly variables: Variables;
	readonly display: Display;
	readonly results: PageSource['results'];
	readonly recent: Recent;
	readonly settings: PageSource['settings'];
	private note?: string;
	private visible?: readonly Item[];

	constructor(
		source: PageSource,
		private readonly trail: readonly Block[],
		readonly step?: Step,
		readonly opening?: Opening,
	) {
		this.menu = source.menu;
		this.outline = source.outline;
		this.tasks = source.tasks;
		this.refresher = source.refresher;
		this.variables = source.variables;
		this.display = source.display;
		this.results = source.results;
		this.recent = source.recent;
		this.settings = source.settings;
	}

	/** The same page, after values have changed. */
	renewed(): Page {
		return new Page(this, this.trail, this.step, this.opening);
	}

	/** The same page, with a note's text below its list. */
	withNote(note: string): Page {
		const page = this.renewed();
		page.note = note;
		return page;
	}

	/** The page of the top menu. */
	get top(): Page {
		return new Page(this, []);
	}

	/** Undefined at the top. */
	get block(): Block | undefined {
		return this.trail.at(-1);
	}

	/** Changes with each pick around this page. What the user did under an earlier pick does not carry over. */
	get scope(): number {
		return this.variables.now.sources.journal.scopeOf(this.trail);
	}

	/** The `refresh` of this menu, or of a submenu whose pick list is open. Submenus inherit it, and 0 turns it off. */
	refreshInterval(picking?: Item): number | undefined {
		return picking?.refresh ?? this.trail.findLast(block => block.refresh !== undefined)?.refresh ?? this.menu.refresh;
	}

	/** The captions from the top down to here. */
	get breadcrumb(): string[] {
		return [this.display.line(this.menu.caption), ...this.trail.flatMap(block => this.crumbsOf(block))];
	}

	get text(): string {
		return this.body('text', 'REPLIMENU_TEXT');
	}

	get afterText(): string {
		return [this.note, this.body('afterText', 'REPLIMENU_AFTERTEXT')].filter(Boolean).join('\n');
	}

	/** The rows of the list. A wizard has none: its items are asked in turn. */
	get items(): readonly Item[] {
		this.visible ??= this.block?.kind === 'wizard' ? [] : this.shown((this.block ?? this.menu).items);
		return this.visible;
	}

	/** Everything that can be chosen here or in a submenu, with the submenus that lead to it. */
	*reachable(items = this.items, path: readonly Block[] = []): Generator<{item: Item; path: readonly Block[]}> {
		for (const item of items.filter(isSelectable)) {
			yield {item, path};
			if (item.kind === 'menu') yield* this.reachable(this.shown(item.items), [...path, item]);
		}
	}

	/** How many tasks there are, here and in the submenus. */
	countTasks(items = this.items): number {
		return items.reduce(
			(sum, item) => sum + (item.kind === 'menu' ? this.countTasks(this.shown(item.items)) : Number(isTask(item))),
			0,
		);
	}

	/** An item's title after those of its submenus. A found task's name tells its package or runner instead. */
	fullTitle(item: Item): string {
		if (item.isFound && item.kind !== 'menu') return plainLine(item.name);
		const siblings = this.outline.siblingsOf(item);
		// Only a heading tells apart two rows of one menu that have the same label.
		const hasTwin = siblings.some(each => each !== item && each.label === item.label);
		const heading = siblings.slice(0, siblings.indexOf(item)).findLast(({kind}) => kind === 'separator');
		const above = hasTwin && heading?.label ? [heading] : [];
		return [...this.outline.pathTo(item), ...above, item].map(each => this.display.title(each)).join(' > ');
	}

	/** What to call a task while the submenu `from` is open. Outside its own submenu, it has its full title. */
	taskTitle(item: Item, from: Block | undefined): string {
		const isAtHome = from !== undefined && this.outline.parentOf(item) === from;
		return this.menu.isTasks && !isAtHome ? this.fullTitle(item) : this.display.title(item);
	}

	/** The arguments that a task was last given, in this run or an earlier one. */
	lastArguments(item: Item): readonly string[] {
		const args = this.results.get(item)?.args ?? [];
		return args.length > 0 ? args : (this.recent.get(item.name) ?? []);
	}

	/** A block's caption, and what was picked in it unless the caption shows that itself. */
	private crumbsOf(block: Block): string[] {
		// A wizard that starts by itself has its name only for scripts.
		const caption = block.caption ?? (block.label || (block.kind === 'wizard' && block.auto ? unnamed : block.name));
		const own = caption === unnamed ? [] : [this.display.line(caption)];
		return isPicker(block) && !caption.includes(`{{RM_${block.name}}}`) ? [...own, this.display.choice(block)] : own;
	}

	private shown(items: readonly Item[]): Item[] {
		return items.filter(item => !item.hidden && (!item.when || this.variables.exists(item)));
	}

	private body(key: 'text' | 'afterText', fallback: string): string {
		const source = this.block ? this.block[key] : (this.menu[key] ?? this.variables.inherited[fallback]);
		return this.display.text(source ?? '');
	}
}
