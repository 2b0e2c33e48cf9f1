import {unnamed} from '../menufile/items.js';
import type {Block, Item, Menu} from '../menufile/menu.js';
import {Commands} from './commands/commands.js';
import {Changes} from './commands/on-change.js';
import {Display} from './display.js';
import {
	type Call,
	cancel,
	type FrontEnd,
	type Question,
	type QuestionDetails,
	type Recovery,
	type Reply,
} from './front-end.js';
import type {Ending, Failed} from './outcome.js';
import {Outline} from './outline.js';
import {type Opening, Page, type Result, type Step} from './page.js';
import {standingReply} from './questions/automatic-reply.js';
import type {Drafts} from './state/drafts.js';
import {Given} from './state/given.js';
import {Secrets} from './state/secrets.js';
import {Variables} from './state/variables.js';
import {Computed} from './values/computed.js';
import {Defaults} from './values/defaults.js';

/** What the caller decides about a run. */
export type Settings = {
	readonly environment: NodeJS.ProcessEnv;
	/** Where commands run. */
	readonly folder: string;
	/** What `~` stands for. */
	readonly home: string;
	readonly assumeYes: boolean;
	readonly isDryRun?: boolean;
	/** Is told of the tasks that the user's last choice has started so far. */
	readonly onRun?: (session: Session) => void;
	/** The functions that stand in for some scripts. `input` is what would be `RM_INPUT`. */
	readonly calls?: ReadonlyMap<string, (session: Session, input?: string) => Call>;
};

/** Where the user is: the open submenus and wizards, and in a wizard the step. */
export type Position = {readonly trail: readonly Block[]; readonly step?: Step; readonly drafts?: Drafts};

/** How an item was asked for, beyond its name. `isWhole` tells that no parameter is to be added to the `args`. */
export type Request = {
	readonly args?: readonly string[];
	readonly isWhole?: boolean;
	/** Whether it was named on the command line, and so is asked only what is missing. */
	readonly isDirect?: boolean;
	readonly manner?: 'series' | 'leave';
};

/** An item's name, and the arguments that it is to run with. */
export type Invocation = {readonly name: string; readonly args: readonly string[]};

type Wording = Partial<Pick<Question, 'text' | 'value' | 'refusal'>>;

/** One run of a menu: its state, and the way to its front end. */
export class Session {
	readonly outline: Outline;
	readonly variables: Variables;
	readonly display: Display;
	readonly secrets: Secrets;
	readonly changes: Changes;
	readonly commands = new Commands(this);
	readonly computed = new Computed(this);
	readonly defaults = new Defaults(this);
	readonly given = new Given();
	/** How the last wizard ended, if it did not finish. */
	ending?: Ending;
	request?: Request;
	/** How each command item's last run ended. */
	readonly results = new Map<Item, Result>();
	/** What the user's last choice has started. */
	lastRuns: Invocation[] = [];
	/** The names of the variables that the user or a preset has answered. */
	private readonly answered = new Set<string>();
	/** Answers to items that have no variable: the last text of an `input`, or a preset go-ahead. */
	private readonly remembered = new Map<Item, string>();
	/** The items that the user has been asked, and how many questions that has taken. */
	private readonly seen = new Set<Item>();
	private readonly counts = {questions: 0, answers: 0};
	private position: Position = {trail: []};
	private passes = false;
	private connected?: FrontEnd;

	constructor(
		readonly menu: Menu,
		readonly settings: Settings,
	) {
		this.outline = new Outline(menu);
		this.variables = new Variables(this.outline, {...settings.environment, INKMENU_DIR: menu.folder}, settings.home);
		this.secrets = new Secrets(this.outline, item => this.recall(item) ?? this.variables.get(item.name));
		this.display = new Display(this.variables, this.secrets, menu.words);
		this.changes = new Changes(this);
	}

	/** Comes after the presets, so that a wrong one leaves the terminal untouched. */
	connect(frontEnd: FrontEnd): void {
		if (!this.connected) this.variables.awaitReadings(item => this.isAnswered(item));
		this.connected = frontEnd;
	}

	get frontEnd(): FrontEnd {
		if (!this.connected) throw new Error('The session has no front end.');
		return this.connected;
	}

	page(opening?: Opening): Page {
		return new Page(this, this.position.trail, this.position.step, opening);
	}

	get trail(): readonly Block[] {
		return this.position.trail;
	}

	get isInWizard(): boolean {
		return this.position.step !== undefined;
	}

	/** Does `work` at another position. */
	async at<Result>(position: Position, work: () => Promise<Result>): Promise<Result> {
		const before = this.position;
		this.position = position;
		try {
			return await work();
		} finally {
			this.position = before;
		}
	}

	async asRequested<Value>(request: Request, work: () => Promise<Value>): Promise<Value> {
		this.request = request;
		try {
			return await work();
		} finally {
			this.request = undefined;
		}
	}

	/** Notes that a task starts. For a step, the task is its wizard. */
	noteRun(item: Item, args: readonly string[]): void {
		const {name} = this.outline.pathTo(item).find(({kind}) => kind === 'wizard') ?? item;
		const isTask = this.menu.isTasks || this.request?.isDirect;
		if (!isTask || name === unnamed || (item.hidden === true && !this.request?.isDirect) || this.settings.isDryRun)
			return;
		if (this.lastRuns.at(-1)?.name !== name) this.lastRuns.push({name, args});
		this.settings.onRun?.(this);
	}

	/** Does `work` with its questions answering themselves, up to the first that cannot. */
	async passing<Result>(work: () => Promise<Result>): Promise<Result> {
		this.passes = true;
		try {
			return await work();
		} finally {
			this.passes = false;
		}
	}

	get isPassing(): boolean {
		return this.passes;
	}

	/** Grows with every answer and command. */
	get epoch(): number {
		return this.counts.answers + this.commands.count;
	}

	/** How many questions have reached the front end. */
	get questionsAsked(): number {
		return this.counts.questions;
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
		this.variables.markRead(item.name);
		this.answered.add(item.name);
		this.counts.answers++;
	}

	/** Takes an item's answer back, and gives its variable the value that it had before. */
	forget(item: Item, before: string | undefined): void {
		if (item.seed) this.variables.set(item.name, before);
		this.answered.delete(item.name);
		this.remembered.delete(item);
	}

	/** What was left in this item's box, when the user went back from it. */
	draftOf(item: Item): string | undefined {
		return this.position.drafts?.of(item);
	}

	async ask(item: Item, details: QuestionDetails, wording: Wording = {}): Promise<Reply> {
		const question = this.questionFor(item, details, {...wording, ...this.given.takeRefusal(item)});
		const standing = this.passes ? standingReply(question) : undefined;
		if (standing !== undefined) return standing;
		this.passes = false;
		this.seen.add(item);
		this.counts.questions++;
		const reply = await this.frontEnd.asker.ask(question);
		if (typeof reply === 'symbol') return reply;
		const held = typeof reply === 'string' ? reply : reply.unsent;
		if (!('isRepeat' in details && details.isRepeat)) this.position.drafts?.note(item, held, question.value);
		return typeof reply === 'string' ? reply : cancel;
	}

	/** Shows a failure, and resolves to the way on that the user picks, if there are any. */
	async report(item: Item, {status, text, output}: Failed, ways: readonly Recovery[] = []): Promise<Recovery> {
		const failure = {kind: 'failure', output, status, ways} as const;
		const reply = await this.frontEnd.asker.ask({...failure, page: this.page(), item, text, value: ''});
		return ways.find(way => way === reply) ?? 'quit';
	}

	private questionFor(item: Item, details: QuestionDetails, {text, value = '', refusal}: Wording): Question {
		const line = (source?: string): string | undefined => source && this.display.line(source);
		return {
			page: this.page(),
			item,
			text: text ?? this.display.text(item.prompt || item.name),
			value,
			refusal,
			title: line(item.title ?? this.trail.findLast(block => block.kind === 'wizard' && block.title)?.title),
			buttons: item.buttons?.map(button => this.display.line(button)),
			placeholder: line(item.placeholder),
			// Whoever comes back to a question, or has been refused, is there to answer it.
			seconds: this.seen.has(item) || refusal !== undefined ? undefined : item.timeout,
			...details,
		};
	}
}
