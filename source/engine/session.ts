import type {Block, Item, Menu} from '../menufile/menu.js';
import {plainLine, plainText} from '../text/sanitize.js';
import {Defaults} from './defaults.js';
import {Display} from './display.js';
import type {Drafts} from './drafts.js';
import {
	CannotRun,
	type Command,
	cancel,
	type FrontEnd,
	isLeaving,
	type Manner,
	type Question,
	type QuestionDetails,
	type Reading,
	type Reply,
} from './front-end.js';
import {Outline} from './outline.js';
import {type Opening, Page, type Step} from './page.js';
import {Secrets} from './secrets.js';
import {Variables} from './variables.js';

/** What the caller decides about a run. */
export type Settings = {
	readonly environment: NodeJS.ProcessEnv;
	/** Where commands run. */
	readonly folder: string;
	/** What `~` stands for. */
	readonly home: string;
	readonly assumeYes: boolean;
};

/** What came of activating an item. A number is the status of a failed command. */
export type Outcome = 'done' | 'cancelled' | 'declined' | number;

type Wording = Partial<Pick<Question, 'text' | 'value' | 'refusal'>>;

/** One run of a menu: its state, and the way to its front end. */
export class Session {
	readonly outline: Outline;
	readonly variables: Variables;
	readonly display: Display;
	readonly secrets: Secrets;
	readonly defaults = new Defaults(this);
	/** The names of the variables that the user or a preset has answered. */
	private readonly answered = new Set<string>();
	/** Answers to items that have no variable: the last text of an `input`, or a preset go-ahead. */
	private readonly remembered = new Map<Item, string>();
	/** The open submenus and wizards. */
	private trail: readonly Block[] = [];
	private step?: Step;
	private drafts?: Drafts;
	private commandCount = 0;
	private owedStatus?: number;
	private connected?: FrontEnd;

	constructor(
		readonly menu: Menu,
		readonly settings: Settings,
	) {
		this.outline = new Outline(menu);
		this.variables = new Variables(this.outline, {...settings.environment, INKMENU_DIR: menu.folder}, settings.home);
		this.secrets = new Secrets(this.outline, item => this.recall(item) ?? this.variables.get(item.name));
		this.display = new Display(this.variables, this.secrets);
	}

	/** Comes after the presets, so that a wrong one leaves the terminal untouched. */
	connect(frontEnd: FrontEnd): void {
		this.connected = frontEnd;
	}

	get frontEnd(): FrontEnd {
		if (!this.connected) throw new Error('The session has no front end.');
		return this.connected;
	}

	page(opening?: Opening): Page {
		return new Page(this.menu, this.variables, this.display, this.trail, this.step, opening);
	}

	/** Does `work` with a submenu or wizard open. */
	async inside<Result>(block: Block, work: () => Promise<Result>): Promise<Result> {
		const {trail, step, drafts} = this;
		this.trail = [...trail, block];
		this.step = undefined;
		this.drafts = undefined;
		const result = await work();
		this.trail = trail;
		this.step = step;
		this.drafts = drafts;
		return result;
	}

	beginStep(step: Step, drafts: Drafts): void {
		this.step = step;
		this.drafts = drafts;
	}

	/** Notes how a wizard ended: with the exit status that it calls for, or with none if it finished. */
	endWizard(status: number | undefined): void {
		this.owedStatus = status;
	}

	/** The exit status owed for a wizard that did not finish. */
	get unfinished(): number | undefined {
		return this.owedStatus;
	}

	get commandsRun(): number {
		return this.commandCount;
	}

	/** Whether the user or a preset has answered this item. */
	isAnswered(item: Item): boolean {
		return item.seed ? this.answered.has(item.name) : this.remembered.has(item);
	}

	/** Keeps the answer of an item that has no variable. */
	remember(item: Item, answer: string): void {
		this.remembered.set(item, answer);
	}

	recall(item: Item): string | undefined {
		return this.remembered.get(item);
	}

	/** Keeps an answer in its item's variable. */
	store(item: Item, value: string | undefined): void {
		this.variables.set(item.name, value);
		this.answered.add(item.name);
	}

	/** What was left in this item's box, when the user went back from it. */
	draftOf(item: Item): string | undefined {
		return this.drafts?.of(item);
	}

	async ask(item: Item, details: QuestionDetails, {text, value = '', refusal}: Wording = {}): Promise<Reply> {
		const shown = text ?? this.display.text(item.prompt || item.name);
		const reply = await this.frontEnd.asker.ask({...details, page: this.page(), item, text: shown, value, refusal});
		if (typeof reply === 'symbol') return reply;
		const isRepeat = details.kind === 'text' && details.isRepeat;
		if (!isRepeat) this.drafts?.note(item, typeof reply === 'string' ? reply : reply.unsent, value);
		return typeof reply === 'string' ? reply : cancel;
	}

	/** Runs a command, and resolves to its status. `item` is undefined for `runonexit`. */
	async run(item: Item | undefined, script: string, manner: Manner): Promise<number> {
		this.commandCount++;
		try {
			return await this.frontEnd.runner.run(this.command(item, script), manner);
		} catch (error) {
			if (!(error instanceof CannotRun) || !item || isLeaving(manner)) throw error;
			const details = {kind: 'failure', output: plainText(error.message), status: error.status} as const;
			await this.ask(item, details, {text: `${this.display.title(item)} could not start`});
			return error.status;
		}
	}

	/** Runs a reading command. `candidate` becomes its `RM_INPUT`. */
	async read(item: Item, script: string, candidate?: string): Promise<Reading | typeof cancel> {
		try {
			return await this.frontEnd.runner.read(this.command(item, script, candidate));
		} catch (error) {
			if (!(error instanceof CannotRun)) throw error;
			return {status: error.status, output: '', errors: error.message};
		}
	}

	/** Shows why a reading command failed. Status 0 says that the run can go on without it. */
	async reportFailure(item: Item, key: string, reading: Reading, status = reading.status): Promise<void> {
		const output = plainText(this.secrets.redact(reading.errors.trim() || reading.output.trim()));
		const text = `${this.display.title(item)}: ${plainLine(key)} failed with status ${reading.status}`;
		await this.ask(item, {kind: 'failure', output, status}, {text});
	}

	private command(item: Item | undefined, script: string, candidate?: string): Command {
		const environment = this.variables.environment();
		if (candidate !== undefined) environment.RM_INPUT = candidate;
		const title = item ? this.display.title(item) : 'runonexit';
		const {shell} = this.menu;
		const redact = this.secrets.redactor();
		const hidden = {redact, secrets: this.secrets.texts()};
		return {page: this.page(), item, title, script, shell, folder: this.settings.folder, environment, ...hidden};
	}
}
