import {isPassword} from '../menufile/items.js';
import type {Block, Item, Menu} from '../menufile/menu.js';
import {plainLine, plainText} from '../text/sanitize.js';
import {Display, stars} from './display.js';
import {
	CannotRun,
	type Command,
	type cancel,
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
import {Variables} from './variables.js';

/** What the caller decides about a run. */
export type Settings = {
	readonly environment: NodeJS.ProcessEnv;
	/** Where commands run. */
	readonly folder: string;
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
	/** The names of the variables that the user or a preset has answered. */
	readonly answered = new Set<string>();
	/** Answers to items that have no variable: the last text of an `input`, or a preset go-ahead. */
	readonly remembered = new Map<Item, string>();
	/** The variables' version at which each `defaultfrom` last ran. */
	readonly defaultsRead = new Map<Item, number>();
	/** The open submenus and wizards. */
	trail: readonly Block[] = [];
	step?: Step;
	commandsRun = 0;
	/** The exit status owed for a wizard that did not finish. */
	unfinished?: number;
	private connected?: FrontEnd;

	constructor(
		readonly menu: Menu,
		readonly settings: Settings,
	) {
		this.outline = new Outline(menu);
		this.variables = new Variables(this.outline, {...settings.environment, INKMENU_DIR: menu.folder});
		this.display = new Display(this.variables);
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

	store(item: Item, value: string | undefined): void {
		this.variables.set(item.name, value);
		this.answered.add(item.name);
	}

	ask(item: Item, details: QuestionDetails, {text, value = '', refusal}: Wording = {}): Promise<Reply> {
		const shown = text ?? this.display.text(item.prompt || item.name);
		return this.frontEnd.asker.ask({...details, page: this.page(), item, text: shown, value, refusal});
	}

	/** Runs a command, and resolves to its status. `item` is undefined for `runonexit`. */
	async run(item: Item | undefined, script: string, manner: Manner): Promise<number> {
		this.commandsRun++;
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
		const output = plainText(this.redact(reading.errors.trim() || reading.output.trim()));
		const text = `${this.display.title(item)}: ${plainLine(key)} failed with status ${reading.status}`;
		await this.ask(item, {kind: 'failure', output, status}, {text});
	}

	/** Hides every password in a command's output, and `candidate` if it is about to become one. */
	redact(output: string, candidate = ''): string {
		return this.redactor(candidate)(output);
	}

	private redactor(candidate: string): (output: string) => string {
		const secretOf = (item: Item): string => this.remembered.get(item) ?? this.variables.get(item.name) ?? '';
		const secrets = [candidate, ...this.outline.items.filter(isPassword).map(secretOf)]
			.flatMap(secret => secret.split(/[\r\n]/))
			.filter(secret => secret.trim() !== '')
			.sort((a, b) => b.length - a.length);
		return output => secrets.reduce((text, secret) => text.replaceAll(secret, stars), output);
	}

	private command(item: Item | undefined, script: string, candidate?: string): Command {
		const environment = this.variables.environment();
		if (candidate !== undefined) environment.RM_INPUT = candidate;
		const title = item ? this.display.title(item) : 'runonexit';
		const {shell} = this.menu;
		const redact = this.redactor('');
		return {page: this.page(), item, title, script, shell, folder: this.settings.folder, environment, redact};
	}
}
