import type {Item, Menu} from '../menufile/menu.js';
import {Display} from './display.js';
import type {FrontEnd} from './front-end.js';
import type {Memory} from './memory.js';
import type {Ending} from './outcome.js';
import {Outline} from './outline.js';
import type {Opening, Page} from './page.js';
import {Commands} from './parts/commands.js';
import {Connection} from './parts/connection.js';
import {DefaultReader} from './parts/default-reader.js';
import {GeneratedSecrets} from './parts/generated-secrets.js';
import {Launcher} from './parts/launcher.js';
import {OnChangeCommands} from './parts/on-change.js';
import {Position} from './parts/position.js';
import {PreAnswered} from './parts/pre-answered.js';
import {Questions} from './parts/questions.js';
import {Refresher} from './parts/refresher.js';
import {Settler} from './parts/settler.js';
import {TaskRuns} from './parts/task-runs.js';
import type {Settings} from './settings.js';
import {AnswerStore} from './values/answer-store.js';
import {Journal} from './values/journal.js';
import {Readings} from './values/readings.js';
import type {Secrets} from './values/secrets.js';
import {Variables} from './values/variables.js';

/** Puts together the parts for one run of a menu. Each part uses only those that are listed above it. */
export class Session {
	readonly frontEnd = new Connection();
	readonly preAnswered = new PreAnswered();
	readonly refresher = new Refresher();
	readonly journal = new Journal();
	readonly readings = new Readings();
	readonly outline: Outline;
	readonly variables: Variables;
	readonly secrets: Secrets;
	readonly answers: AnswerStore;
	readonly display: Display;
	readonly tasks: TaskRuns;
	readonly position: Position;
	readonly questions: Questions;
	readonly launcher: Launcher;
	readonly settler: Settler;
	readonly generated: GeneratedSecrets;
	readonly commands: Commands;
	readonly onChange: OnChangeCommands;
	readonly defaults: DefaultReader;
	/** The wizards that have come to their end at least once. */
	readonly finished = new Set<Item>();
	/** A message for each step that a command's effect has dropped. */
	readonly droppedSteps = new Set<string>();
	/** The variables outside the wizards whose remembered answers have been checked. */
	readonly checkedRemembered = new Set<string>();
	/** Set for a menu with `remember`. */
	memory?: Memory;
	/** How the last wizard ended, if it did not finish. */
	ending?: Ending;

	constructor(
		readonly menu: Menu,
		readonly settings: Settings,
	) {
		this.outline = new Outline(menu);
		const {outline, journal, readings} = this;
		const inherited = {...settings.environment, INKMENU_DIR: menu.folder};
		this.variables = new Variables({menu, outline, journal, readings, inherited, home: settings.home});
		this.answers = new AnswerStore(outline, this.variables, journal);
		this.secrets = this.answers.secrets;
		this.display = new Display(this.variables, this.secrets, menu.words);
		this.tasks = new TaskRuns(this);
		this.position = new Position({...this, results: this.tasks.results, recent: this.tasks.recent});
		this.questions = new Questions(this);
		this.launcher = new Launcher(this);
		this.settler = new Settler(this);
		this.generated = new GeneratedSecrets(this);
		this.commands = new Commands(this);
		this.onChange = new OnChangeCommands(this);
		this.defaults = new DefaultReader(this);
	}

	/** Call this after the presets are applied, so that a wrong preset leaves the terminal untouched. */
	connect(frontEnd: FrontEnd): void {
		this.readings.open();
		this.frontEnd.target = frontEnd;
	}

	/** What a front end should show now. */
	page(opening?: Opening): Page {
		return this.position.page(opening);
	}
}
