import {allItems, onlyShows} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {Exit, QuitRequest, type Recovery} from '../front-end.js';
import {type Ending, type Failed, isFailed, type Outcome, outcomeOf} from '../outcome.js';
import type {Note, Step} from '../page.js';
import {type Edit, isEdit} from '../questions/review.js';
import type {Session} from '../session.js';
import {Drafts} from '../state/drafts.js';
import type {Place} from '../state/position.js';
import {areSame} from '../state/same-value.js';
import {namesDeciding} from '../values/dependencies.js';
import {type Progress, progressOf, stepTitle} from './progress.js';
import {startRun} from './start.js';
import {StepAnswers} from './step-answers.js';
import {StepList} from './step-list.js';
import {type Activate, readValuesFor, type StepMode, takeStep} from './take-step.js';

/** One run of a wizard. Esc goes back, but never past a command that has succeeded. */
class WizardRun {
	private readonly steps: StepList;
	private readonly answers: StepAnswers;
	private readonly progress: Progress;
	private readonly drafts = new Drafts();
	private place = 0;
	/** The places that Esc leads back to, the nearest last. */
	private history: number[] = [];
	/** The steps that are done, and of those the ones that the user was asked. */
	private readonly passed = new Set<Item>();
	private readonly asked = new Set<Item>();
	/** The steps that a command's effect had dropped when their turn came. */
	private readonly dropped = new Set<Item>();
	/** The place of the last command that succeeded. */
	private lastCommandPlace = -1;
	/** How the next step is taken, if not as usual. */
	private stepMode?: StepMode;
	/** The place of the review, while one of its answers is being changed. */
	private review?: number;
	/** Whether the present step's `askwhen` failed when its turn came. Esc does not lead back to such a step. */
	private isOffPath = false;
	private readonly durations = new Map<Item, number>();
	/** The wizards in which a command has run. */
	private readonly wizardsThatRan = new Set<Block>();
	private lastFailure?: Failed;

	constructor(
		private readonly session: Session,
		private readonly wizard: Block,
		private readonly activate: Activate,
	) {
		this.steps = new StepList(wizard, session);
		this.answers = new StepAnswers(session, this.steps);
		const isDone = (item: Item, place: number): boolean =>
			place < (this.review ?? this.place) && (this.asked.has(item) || this.durations.has(item));
		this.progress = progressOf(session, this.steps, {
			place: () => this.place,
			isDone,
			durations: this.durations,
			dropped: this.dropped,
			noteOf: item => this.noteOf(item),
		});
	}

	async run(): Promise<Outcome> {
		const {session} = this;
		startRun(session, this.wizard);
		try {
			const outcome = await this.walk();
			session.ending = outcome === 'done' ? undefined : this.endingFor(outcome);
			if (outcome !== 'done') await this.cleanUp();
			// A wizard that only asks is a form, and keeps its values.
			else if (this.durations.size > 0) session.answers.markSpent(allItems(this.wizard.items));
			return outcome;
		} catch (error) {
			if (error instanceof Exit && error.how === 'quit' && this.item?.kind === 'quit')
				session.ending = {
					status: error.status,
					text: session.display.line(this.item.label),
					hasFailed: false,
					isQuiet: true,
				};
			// Any other error has a message of its own.
			if (error instanceof Exit || error instanceof QuitRequest) session.ending ??= this.endingFor('cancelled');
			await this.cleanUp(error instanceof Exit && error.status === exitStatus.hangUp);
			throw error;
		} finally {
			this.answers.leaveAt(this.place);
		}
	}

	private get item(): Item | undefined {
		return this.steps.items[this.place];
	}

	private noteOf(item: Item): Note | undefined {
		return this.passed.has(item) ? this.session.questions.notes.get(item) : undefined;
	}

	private async walk(): Promise<Outcome> {
		for (let item = this.item; item; item = this.item) {
			const step = item;
			const ending = await this.session.position.at(this.positionAt(step), () => this.visit(step));
			if (ending) return ending;
		}
		return 'done';
	}

	/** Takes one step and moves on, in whichever direction. Resolves to an outcome only if that ends the wizard. */
	private async visit(item: Item): Promise<Outcome | undefined> {
		const {session} = this;
		const [questions, commands, start] = [session.questions.count, session.launcher.count, process.uptime()];
		const wasEdit = this.stepMode === 'edit';
		const outcome = await outcomeOf(this.take(item)).finally(() => {
			if (session.launcher.count > commands)
				for (const block of this.steps.blocksAround(item)) this.wizardsThatRan.add(block);
		});
		if (session.questions.count > questions || item.kind === 'menu') this.asked.add(item);
		// It was asked only because its preset was wrong, and the correction stands.
		if (this.isOffPath && !wasEdit && outcome === 'done' && session.questions.count > questions)
			session.answers.markReviewed(item);
		if (outcome === 'skipped') this.place++;
		else if (isEdit(outcome)) this.edit(outcome);
		else if (isFailed(outcome)) return this.recover(item, outcome);
		else if (outcome === 'declined') return outcome;
		else if (outcome === 'cancelled') return this.goBack(item, wasEdit);
		else if (outcome === 'undone') this.repeat(item, 'ask');
		else this.advance(item, session.launcher.count > commands && !item.seed ? process.uptime() - start : undefined);
		return undefined;
	}

	private async take(item: Item): Promise<Outcome | Edit | 'skipped'> {
		const {session, steps} = this;
		const wanted = this.stepMode;
		this.stepMode = undefined;
		if (this.place === this.review) this.review = undefined;
		const deciding = [...namesDeciding(session.outline, item), ...(item.kind === 'radio' ? [item.name] : [])];
		session.variables.pin(item, undefined);
		if (!(await session.computed.waitFor(deciding))) return 'cancelled';
		this.noteIfDropped(item);
		// A later command may change what a `when` tests, as by emptying a folder. That must not add or drop this answer.
		if (item.seed && session.computed.decidesExistenceOf(item))
			session.variables.pin(item, session.variables.exists(item));
		const [isDue, isAsked] = [steps.isDue(item), steps.askWhenHolds(item)];
		if (!isDue || !isAsked) {
			this.passed.delete(item);
			this.asked.delete(item);
		}
		this.isOffPath = !isAsked;
		const stepMode = wanted ?? (isAsked ? this.modeFor(item) : 'unasked');
		this.answers.arriveAt(item);
		if (!isDue) return 'skipped';
		const isEditable = (other: Item): boolean => {
			const place = steps.items.indexOf(other);
			return place > this.lastCommandPlace && place < this.place;
		};
		const take = () => takeStep(session, item, stepMode, {activate: this.activate, steps, isEditable});
		return stepMode === 'edit' ? this.takeEdit(item, take) : take();
	}

	/** An answer that is changed from the review stands, whether or not its `askwhen` holds. */
	private async takeEdit(item: Item, take: () => Promise<Outcome | Edit>): Promise<Outcome | Edit> {
		const {answers} = this.session;
		if (!(await readValuesFor(this.session, item))) return 'cancelled';
		const before = answers.present(item);
		const outcome = await take();
		if (!areSame(item, before, answers.present(item))) answers.markReviewed(item);
		return outcome;
	}

	private noteIfDropped(item: Item): void {
		const {display, frontEnd, droppedSteps} = this.session;
		if (!this.steps.isDropped(item)) this.dropped.delete(item);
		else if (!this.dropped.has(item)) {
			this.dropped.add(item);
			const news = display.say('step-skipped', {title: `"${stepTitle(this.session, item)}"`});
			droppedSteps.add(news);
			frontEnd.asker.notify(news);
		}
	}

	private modeFor(item: Item): StepMode {
		// A note may show the answer that was changed.
		if (item.kind === 'note') return 'ask';
		// On the way back to the review, an answer is asked again only if the change has made it wrong.
		if (this.review !== undefined && this.passed.has(item)) return 'check';
		return this.session.preAnswered.has(item) && !this.asked.has(item) ? 'check' : 'ask';
	}

	/** `seconds` is given if the step ran a command. */
	private advance(item: Item, seconds?: number): void {
		if (seconds !== undefined) {
			this.durations.set(item, seconds);
			this.lastCommandPlace = this.place;
			this.history = [];
			this.lastFailure = undefined;
		} else if (this.asked.has(item) && !this.isOffPath) this.history.push(this.place);
		if (this.steps.askWhenHolds(item)) this.passed.add(item);
		this.drafts.drop(item);
		this.place++;
	}

	private repeat(item: Item, stepMode: StepMode): void {
		this.drafts.drop(item);
		this.stepMode = stepMode;
	}

	private edit({edit}: Edit): void {
		this.drafts.drop(this.item as Item);
		this.review = this.place;
		this.place = this.steps.items.findIndex(item => this.standsFor(item, edit));
		this.history = this.history.filter(place => place < this.place);
		this.stepMode = 'edit';
		this.progress.keepAnswers();
		this.answers.rewindTo(this.place);
	}

	private standsFor(step: Item, answered: Item): boolean {
		return answered.kind === 'radio' ? step.name === answered.name && this.steps.isDue(step) : step === answered;
	}

	/** Esc on an answer that was opened from the review leaves it as it was, and returns there. */
	private async goBack(item: Item, wasEdit: boolean): Promise<Outcome | undefined> {
		const {session, wizard} = this;
		const way = this.escapeAction;
		if (wasEdit) this.repeat(item, this.steps.askWhenHolds(item) ? 'check' : 'unasked');
		else if (way === 'back') this.returnToQuestion();
		// With no way back, Esc on a step that only shows something closes it.
		else if (way === 'none' && onlyShows(item)) this.advance(item);
		else if (way === 'cancel') {
			const text = session.display.say('leave');
			if (!this.drafts.hasTyping || (await session.questions.ask(wizard, {kind: 'confirm'}, {text})) === 'yes')
				return 'cancelled';
		}
		return undefined;
	}

	private returnToQuestion(): void {
		const from = this.place;
		this.place = this.history.pop() ?? this.place;
		for (const item of this.steps.items.slice(this.place, from + 1)) this.session.variables.pin(item, undefined);
		this.stepMode = 'ask';
		this.answers.rewindTo(this.place);
	}

	private async recover(item: Item, failed: Failed): Promise<Outcome | undefined> {
		this.lastFailure = failed;
		const hasQuestion = this.asked.has(item);
		const ways: Recovery[] = hasQuestion || this.history.length > 0 ? ['retry', 'back', 'quit'] : ['retry', 'quit'];
		const way = await this.session.questions.showFailure(item, failed, ways);
		if (way === 'retry') this.repeat(item, 'retry');
		else if (way === 'back' && hasQuestion) this.repeat(item, 'ask');
		else if (way === 'back') this.returnToQuestion();
		return way === 'quit' ? failed : undefined;
	}

	private get escapeAction(): Step['escape'] {
		if (this.history.length > 0 || this.stepMode === 'edit') return 'back';
		return this.lastCommandPlace < 0 ? 'cancel' : 'none';
	}

	/** The step's numbers are getters, so that an unattended run, which shows none, does not compute them. */
	private positionAt(item: Item): Place {
		const {steps, place, durations} = this;
		const notesBefore = (): Note[] => steps.unseenBefore(place).flatMap(each => this.noteOf(each) ?? []);
		const step: Step = {
			progress: this.progress,
			escape: this.escapeAction,
			get number() {
				return steps.count(0, place) + 1;
			},
			get count() {
				return this.number + steps.count(place + 1);
			},
			get notes() {
				return notesBefore();
			},
			get work() {
				const row = steps.progressStepsAround(place, each => durations.has(each));
				return row.map(each => ({item: each, seconds: durations.get(each)}));
			},
		};
		return {trail: [...this.session.position.trail, ...steps.blocksAround(item)], step, drafts: this.drafts};
	}

	private endingFor(outcome: Outcome): Ending {
		if (isFailed(outcome)) return {...outcome, hasFailed: true};
		const {display} = this.session;
		const title = display.title(this.item ?? this.wizard).replace(/[:.]$/, '');
		const left = display.say(outcome === 'declined' ? 'declined' : 'cancelled', {title: `"${title}"`});
		const {lastFailure} = this;
		const text = lastFailure ? `${left}\n${lastFailure.text}` : left;
		return {status: exitStatus.failed, text, output: lastFailure?.output, hasFailed: lastFailure !== undefined};
	}

	/** Runs the `onfail` of each open wizard in which a command has run, from the innermost out. */
	private async cleanUp(isTerminalGone = false): Promise<void> {
		const {session, item = this.wizard} = this;
		for (const block of this.steps.blocksAround(item).reverse()) {
			if (!block.onFail || !this.wizardsThatRan.delete(block)) continue;
			const script = block.onFail;
			const named = {...block, label: 'onfail'};
			if (isTerminalGone && !session.settings.isDryRun) await session.launcher.begin(named, script).result;
			if (isTerminalGone) continue;
			const failed = await session.position.at(this.positionAt(item), () =>
				session.commands.run(named, script, 'cleanup'),
			);
			const {ending} = session;
			if (failed && ending)
				session.ending = {...ending, output: [ending.output, failed.text].filter(Boolean).join('\n')};
			else if (failed) session.frontEnd.asker.notify(failed.text);
		}
	}
}

/** Asks a wizard's steps in turn. If it does not finish, the session's `ending` says why. */
export const runWizard = (session: Session, wizard: Block, activate: Activate): Promise<Outcome> =>
	new WizardRun(session, wizard, activate).run();
