import type {Item, Menu} from '../menufile/menu.js';
import {Commands} from './commands/commands.js';
import {Launcher} from './commands/launcher.js';
import {OnChangeCommands} from './commands/on-change.js';
import {Connection} from './connection.js';
import {Display} from './display.js';
import type {FrontEnd} from './front-end.js';
import type {Ending} from './outcome.js';
import {Outline} from './outline.js';
import type {Opening, Page} from './page.js';
import {Questions} from './questions/questions.js';
import type {Settings} from './settings.js';
import {AnswerStore} from './state/answer-store.js';
import {Position} from './state/position.js';
import {PreAnswered} from './state/pre-answered.js';
import type {Secrets} from './state/secrets.js';
import {TaskRuns} from './state/task-runs.js';
import {Variables} from './state/variables.js';
import {ComputedValues} from './values/computed.js';
import {Defaults} from './values/defaults.js';

/** Puts together the parts for one run of a menu. Each part uses only those that are listed above it. */
export class Session {
	readonly frontEnd = new Connection();
	readonly preAnswered = new PreAnswered();
	readonly outline: Outline;
	readonly variables: Variables;
	readonly secrets: Secrets;
	readonly answers: AnswerStore;
	readonly display: Display;
	readonly tasks: TaskRuns;
	readonly position: Position;
	readonly questions: Questions;
	readonly launcher: Launcher;
	readonly computed: ComputedValues;
	readonly commands: Commands;
	readonly onChange: OnChangeCommands;
	readonly defaults: Defaults;
	/** The wizards that have come to their end at least once. */
	readonly finished = new Set<Item>();
	/** A message for each step that a command's effect has dropped. */
	readonly droppedSteps = new Set<string>();
	/** How the last wizard ended, if it did not finish. */
	ending?: Ending;

	constructor(
		readonly menu: Menu,
		readonly settings: Settings,
	) {
		this.outline = new Outline(menu);
		this.variables = new Variables(this.outline, {...settings.environment, INKMENU_DIR: menu.folder}, settings.home);
		this.answers = new AnswerStore(this.outline, this.variables);
		this.secrets = this.answers.secrets;
		this.display = new Display(this.variables, this.secrets, menu.words);
		this.tasks = new TaskRuns(this);
		this.position = new Position({...this, results: this.tasks.results, recent: this.tasks.recent});
		this.questions = new Questions(this);
		this.launcher = new Launcher(this);
		this.computed = new ComputedValues(this);
		this.commands = new Commands(this);
		this.onChange = new OnChangeCommands(this);
		this.defaults = new Defaults(this);
	}

	/** Call this after the presets are applied, so that a wrong preset leaves the terminal untouched. */
	connect(frontEnd: FrontEnd): void {
		if (!this.frontEnd.target) this.variables.markPendingAsUnread(item => this.answers.has(item));
		this.answers.takesPresets = false;
		this.frontEnd.target = frontEnd;
	}

	/** What a front end should show now. */
	page(opening?: Opening): Page {
		return this.position.page(opening);
	}
}
