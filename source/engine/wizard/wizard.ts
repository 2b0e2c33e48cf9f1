import {hasVariable, isPicker, onlyShows} from '../../menufile/items.js';
import type {Block, Item} from '../../menufile/menu.js';
import {exitStatus} from '../../text/failure.js';
import {Exit, QuitRequest, type Recovery} from '../front-end.js';
import {type Ending, type Failed, isFailed, type Outcome, outcomeOf} from '../outcome.js';
import type {Note, Step} from '../page.js';
import {Drafts} from '../parts/drafts.js';
import type {Events, Location} from '../parts/position.js';
import {type Edit, isEdit} from '../questions/review.js';
import type {Session} from '../session.js';
import {DroppedSteps} from './dropped-steps.js';
import {takePage} from './page/take-page.js';
import {arriveAt, keepAnswersFrom, rewindTo} from './path.js';
import {type Progress, progressOf, stepTitle} from './progress.js';
import {StepList} from './step-list.js';
import {type Activate, type StepMode, takeStep} from './take-step.js';

/** What happened at a step. `seconds` is given if it ran its command. Esc never leads back to one that `isOffPath`. */
type Taken = {readonly outcome: Outcome | Edit | 'skipped'; readonly seconds?: number; readonly isOffPath: boolean};

/** One run of a wizard. Esc goes back, but never past a command that has succeeded. */
class WizardRun {
	private readonly steps: StepList;
	private readonly droppable: DroppedSteps;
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
	/** The `optional` steps that the user has said No to. */
	private readonly declined = new Set<Item>();
	/** The place of the last command that succeeded. */
	private lastCommandPlace = -1;
	/** How the next step is taken, if not as usual. */
	private stepMode?: StepMode;
	/** The place of the review, while one of its answers is being changed. */
	private review?: number;
	/** The answer that the review has last opened. */
	private edited?: Item;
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
		this.droppable = new DroppedSteps(session, this.steps);
		const isDone = (item: Item, place: number): boolean =>
			place < (this.review ?? this.place) && (this.asked.has(item) || this.durations.has(item));
		this.progress = progressOf(session, this.steps, {
			place: () => this.place,
			isDone,
			durations: this.durations,
			isDropped: (item, place) =>
				(place > this.place ? this.droppable : this.dropped).has(item) ||
				(place < this.place && this.declined.has(item)),
			noteOf: item => this.noteOf(item),
		});
	}

	async run(): Promise<Outcome> {
		const {session} = this;
		session.ending = undefined;
		session.journal.startWizard(
			this.wizard,
			this.steps.items.filter(item => !this.steps.isLent(item)),
		);
		try {
			const outcome = await this.walk();
			session.ending = outcome === 'done' ? undefined : this.endingFor(outcome);
			if (outcome !== 'done') await this.cleanUp();
			else await this.finish();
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
			keepAnswersFrom(session, this.steps, this.place);
		}
	}

	private async finish(): Promise<void> {
		const {journal, generated} = this.session;
		journal.finishWizard(this.wizard, this.durations.size > 0 ? 'worked' : 'asked');
		this.session.memory?.afterWizard(this.wizard);
		await generated.release(this.wizard);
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
		const wasEdit = this.stepMode === 'edit';
		const taken = await this.take(item);
		const {outcome} = taken;
		this.declined.delete(item);
		if (outcome === 'skipped') this.place++;
		else if (isEdit(outcome)) this.edit(outcome);
		else if (isFailed(outcome)) return this.recover(item, outcome);
		else if (outcome === 'declined' && item.isSkippable) this.skip(item, taken);
		else if (outcome === 'declined') return outcome;
		else if (outcome === 'cancelled') return this.goBack(item, wasEdit);
		else if (outcome === 'undone') this.repeat(item, 'ask');
		else this.advance(item, taken);
		// An edit of a hub's field may have made an earlier one required.
		if (wasEdit && outcome === 'done' && this.steps.isLent(item)) this.moveBackTo(this.steps.lent[0]);
		return undefined;
	}

	private async take(item: Item): Promise<Taken> {
		const {session, steps} = this;
		const [wanted, start] = [this.stepMode, process.uptime()];
		this.stepMode = undefined;
		if (this.place === this.review) this.review = undefined;
		const turn = await outcomeOf(arriveAt(session, steps, item));
		if (typeof turn !== 'string') return {outcome: turn ?? 'cancelled', isOffPath: false};
		this.noteIfDropped(item);
		const isOffPath = turn !== 'asked';
		if (isOffPath) {
			this.passed.delete(item);
			this.asked.delete(item);
		}
		if (turn === 'skipped') return {outcome: turn, isOffPath};
		const isEditable = (other: Item): boolean => {
			const place = steps.items.indexOf(steps.stepFor(other));
			return place > this.lastCommandPlace && place < this.place;
		};
		const mode = wanted ?? (isOffPath ? 'unasked' : this.modeFor(item));
		const events: Events = {wasAsked: isPicker(item), hasRun: false};
		const context = {activate: this.activate, steps, isEditable, groupOf: (radio: Item) => steps.groupOf(radio)};
		const isPage = session.outline.isPage(item);
		const work = () =>
			outcomeOf(
				isPage
					? takePage(session, item as Block, mode, {
							...context,
							wasAsked: this.asked.has(item),
							edited: this.edited,
							passed: this.passed,
						})
					: takeStep(session, item, mode, context),
			);
		const outcome = await session.position.observe(events, work).finally(() => this.noteEvents(item, events));
		// An `onchange` is a command too, but Esc may lead back past it.
		const isWork = events.hasRun && !hasVariable(item) && !isPage;
		return {outcome, isOffPath, seconds: isWork ? process.uptime() - start : undefined};
	}

	private noteEvents(item: Item, {wasAsked, hasRun}: Events): void {
		if (wasAsked) this.asked.add(item);
		if (!hasRun) return;
		this.droppable.noteCommand();
		for (const block of this.steps.blocksAround(item)) this.wizardsThatRan.add(block);
	}

	private noteIfDropped(item: Item): void {
		const {display, frontEnd, droppedSteps} = this.session;
		if (!this.droppable.has(item)) this.dropped.delete(item);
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

	private advance(item: Item, {seconds, isOffPath}: Partial<Taken> = {}): void {
		if (seconds !== undefined) {
			this.durations.set(item, seconds);
			this.lastCommandPlace = this.place;
			this.history = [];
			this.lastFailure = undefined;
		} else if (this.asked.has(item) && !isOffPath) this.history.push(this.place);
		if (this.steps.askWhenHolds(item)) this.passed.add(item);
		if (!this.steps.isLent(item)) this.session.journal.pass(this.session.outline.stepOf(item) ?? item);
		this.drafts.drop(item);
		this.place++;
	}

	private skip(item: Item, taken: Taken): void {
		this.declined.add(item);
		this.advance(item, taken);
	}

	private repeat(item: Item, stepMode: StepMode): void {
		this.drafts.drop(item);
		this.stepMode = stepMode;
	}

	private edit({edit}: Edit): void {
		this.drafts.drop(this.item as Item);
		this.review = this.place;
		this.stepMode = 'edit';
		this.edited = edit;
		this.progress.keepAnswers();
		this.moveBackTo(this.steps.items.find(item => this.standsFor(item, this.steps.stepFor(edit))));
	}

	private moveBackTo(step?: Item): void {
		if (step) this.place = this.steps.items.indexOf(step);
		this.history = this.history.filter(place => place < this.place);
		rewindTo(this.session, this.steps, this.place);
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
		this.place = this.history.pop() ?? this.place;
		this.stepMode = 'ask';
		rewindTo(this.session, this.steps, this.place);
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
	private positionAt(item: Item): Location {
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
		const {journal, outline} = this.session;
		const {cursor} = journal;
		return {
			trail: [...cursor.trail, ...steps.blocksAround(item)],
			steps: steps.isLent(item) ? cursor.steps : [...cursor.steps, outline.stepOf(item) ?? item],
			isEdit: this.stepMode === 'edit',
			step,
			drafts: this.drafts,
		};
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

	/** Whether a wizard's required commands have all succeeded, so that only optional steps and messages are left. */
	private isPastItsWork(block: Block): boolean {
		const {steps, place, session} = this;
		// A QUIT with a `when` stops early, and No to one that asks leaves the wizard unfinished.
		const isWayOut = (item: Item) => item.kind === 'quit' && !item.when && (!item.confirm || session.ending?.isQuiet);
		const isRequired = (item: Item): boolean =>
			!item.isSkippable && !onlyShows(item) && !isWayOut(item) && steps.blocksAround(item).includes(block);
		const left = steps.items.slice(place).filter((item, index) => index === 0 || steps.isDue(item));
		return !this.lastFailure && [...this.durations.keys()].some(isRequired) && !left.some(isRequired);
	}

	/** Runs the `onfail` of each open wizard in which a command has run, from the innermost out. */
	private async cleanUp(isTerminalGone = false): Promise<void> {
		const {session, item = this.wizard} = this;
		for (const block of this.steps.blocksAround(item).reverse()) {
			if (!block.onFail || !this.wizardsThatRan.delete(block) || this.isPastItsWork(block)) continue;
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
