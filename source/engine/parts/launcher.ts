import type {Item, Menu} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {plainText} from '../../text/sanitize.js';
import {defaultShell} from '../../text/shell-quote.js';
import type {Display} from '../display.js';
import {
	CannotRun,
	type CapturedOutput,
	type Command,
	type CommandResult,
	type FrontEnd,
	type PendingReading,
	type RunMode,
	threw,
} from '../front-end.js';
import type {Failed} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {Settings} from '../settings.js';
import type {AnswerStore} from '../values/answer-store.js';
import {namesUsed} from '../values/dependencies.js';
import type {Journal} from '../values/journal.js';
import {Demo, isStandInFor, type Purpose} from './demo.js';
import type {Position} from './position.js';
import type {TaskRuns} from './task-runs.js';

type Parts = Readonly<{
	menu: Menu;
	settings: Settings;
	frontEnd: FrontEnd;
	answers: AnswerStore;
	display: Display;
	position: Position;
	tasks: TaskRuns;
	journal: Journal;
}>;

function notStarted(error: unknown): CapturedOutput {
	if (!(error instanceof CannotRun)) throw error;
	return {status: error.status, output: '', errors: error.message};
}

/** Only a command that names a row by its label waits for it. Any other would get it only at times, so it never does. */
function withoutUnnamedRows(outline: Outline, script: string, environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
	const isRow = (item: Item): boolean => outline.isStatusRow(item);
	const rows = outline.computed.filter(
		({name}) => outline.owners.get(name)?.every(isRow) && !namesUsed(script).includes(name),
	);
	const kept = rows.length > 0 ? {...environment} : environment;
	for (const {name} of rows) delete kept[`RM_${name}`];
	return kept;
}

/** Hands commands to the front end's `Runner`, with the variables as they are now. It waits for no computed value. */
export class Launcher {
	/** The messages of `suggestStandIn`. The full screen shows none in a wizard, so they are printed after it. */
	readonly missingStandIns = new Set<string>();
	private readonly demo?: Demo;

	constructor(private readonly parts: Parts) {
		if (parts.settings.isDemo) this.demo = new Demo(parts.frontEnd);
	}

	/** What headings and results call an item. */
	titleOf(item: Item): string {
		const {tasks, position, display} = this.parts;
		const isChosen = tasks.request?.item === item && !position.isInWizard;
		return isChosen ? position.page().taskTitle(item, tasks.request?.from) : display.title(item);
	}

	/** The variables for a command. `candidate` becomes its `RM_INPUT`. */
	environment(candidate?: string): NodeJS.ProcessEnv {
		const environment = this.parts.answers.variables.now.environment();
		return candidate === undefined ? environment : {...environment, RM_INPUT: candidate};
	}

	/** Every command of a menufile is made here, so this is where a demo replaces it. */
	build(item: Item | undefined, script: string, environment = this.environment(), purpose: Purpose = 'work'): Command {
		const {menu, settings, answers, position} = this.parts;
		const command = {
			page: position.page(),
			item,
			title: item ? this.titleOf(item) : 'runonexit',
			script,
			call: settings.calls?.get(script)?.(answers, environment.RM_INPUT),
			shell: item?.isFound ? defaultShell : menu.shell,
			folder: settings.folder,
			environment: withoutUnnamedRows(answers.outline, script, environment),
			redact: answers.secrets.redactor(),
			secrets: answers.secrets.texts(),
		};
		return this.demo?.replace(command, purpose) ?? command;
	}

	run(command: Command, mode: RunMode): Promise<CommandResult> {
		this.noteRun();
		return this.parts.frontEnd.runner.run(command, mode);
	}

	/** Notes that a command starts, which may change what a reading command prints. */
	noteRun(): void {
		this.parts.journal.command();
		this.parts.position.note('hasRun');
	}

	/** Starts a reading command. One that cannot start gives a failed reading, and does not throw. */
	begin(item: Item | undefined, script: string, environment?: NodeJS.ProcessEnv): PendingReading {
		try {
			const begun = this.parts.frontEnd.runner.begin(this.build(item, script, environment, 'reading'));
			return {stop: begun.stop, result: begun.result.catch(notStarted), wait: () => begun.wait().catch(notStarted)};
		} catch (error) {
			const result = Promise.resolve(notStarted(error));
			return {result, wait: () => result, stop: () => {}};
		}
	}

	/** Tells, once, of a reading command's failure that a demo goes on from. */
	suggestStandIn({text}: Failed): void {
		const news = `${text}. ${this.parts.display.say('demo-hint')}`;
		if (!this.missingStandIns.has(news)) this.parts.frontEnd.asker.notify(news);
		this.missingStandIns.add(news);
	}

	/** Describes a reading command's failure. `key` is the menufile's key that holds the command. */
	failureOf(item: Item | undefined, key: string, reading: CapturedOutput): Failed {
		const {display, answers} = this.parts;
		const output = plainText(answers.secrets.redact(reading.errors.trim() || reading.output.trim()));
		const title = [item && display.title(item), key].filter(Boolean).join(': ');
		const status = reading.status === threw ? exitStatus.failed : reading.status;
		const failed = {status, text: display.say('failed', {title, status}), output};
		if (!this.demo) return failed;
		if (item && isStandInFor(item, key)) return {...failed, isStaged: true};
		return {...failed, output: `${output}\n${display.say('demo-hint')}`.trim()};
	}
}
