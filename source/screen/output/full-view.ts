import type {CommandResult} from '../../engine/front-end.js';
import type {Note, Page} from '../../engine/page.js';
import {abilitiesOf} from '../../system/abilities.js';
import type {Terminal} from '../../system/terminal.js';
import type {Activity} from '../context.js';
import {fullScreenLook, inlineLook} from '../looks/choose.js';
import {historyLines} from '../looks/inline/history-lines.js';
import type {Look} from '../looks/look.js';
import {InlineSurface} from './inline-surface.js';
import {PendingNotes} from './pending-notes.js';
import type {Renderer, Target} from './renderer.js';
import {printRunEnding} from './run-ending.js';
import {FullSurface, type Surface} from './surface.js';
import type {View, ViewOptions} from './view.js';

const noHistory = {lines: [], take: () => []};

/** A run on the whole screen, which gives the user's own screen back as it was. */
export class FullView implements View {
	readonly look: Look;
	readonly keepsTranscript = false;
	readonly hidesOutput: boolean;
	private readonly full: Target;
	/** The rows below a command's output, for what is asked or printed there. */
	private readonly belowOutput: Target<InlineSurface>;
	private target: Target;
	private readonly notes = new PendingNotes();

	constructor(
		private readonly terminal: Terminal,
		private readonly renderer: Renderer,
		{colorScheme, accent, mouse, environment}: ViewOptions,
	) {
		const {colors, hasAlternateScreen, isMultiplexer} = abilitiesOf(environment);
		const [look, small] = [fullScreenLook(colorScheme, colors, accent), inlineLook(colors, accent)];
		this.look = look;
		this.hidesOutput = hasAlternateScreen;
		this.full = {look, surface: new FullSurface(terminal, {backdrop: look.backdrop, mouse, hasAlternateScreen})};
		this.belowOutput = {
			look: small,
			surface: new InlineSurface(terminal, {backdrop: small.backdrop, isMultiplexer}, noHistory),
		};
		this.target = this.full;
	}

	get surface(): Surface {
		return this.target.surface;
	}

	show(page: Page, activity: Activity, {isBelowOutput = false} = {}): void {
		const target = isBelowOutput ? this.belowOutput : this.full;
		if (target !== this.target) this.surface.leave();
		this.target = target;
		const notes = isBelowOutput ? undefined : this.notes.enter(page, activity);
		this.renderer.show({page, activity, notes}, target);
	}

	/** The note waits for what is shown next. */
	note(note: Note): void {
		this.notes.add(note);
	}

	noteAnswer(): void {}

	openRun(title?: string): void {
		this.surface.lendMain();
		this.printNotes();
		const heading = title === undefined ? undefined : this.look.runLines?.heading(title, this.renderer.screen);
		this.terminal.write((heading ?? []).map(line => `${line}\r\n`).join(''));
	}

	closeRun(result: CommandResult, wait?: () => Promise<unknown>): Promise<void> {
		const {terminal, renderer, look} = this;
		renderer.readSize();
		return printRunEnding(terminal, result, {screen: renderer.screen, lines: look.runLines, hasGap: true, wait});
	}

	leave(keepsMenu: boolean): void {
		if (!this.renderer.stop(keepsMenu)) this.surface.leave();
		this.printNotes();
	}

	/** Prints the notes that no question or menu has shown. */
	private printNotes(): void {
		const {look, surface} = this.belowOutput;
		const answers = this.notes.take().map(note => ({title: '', answer: '', titles: 0, note}));
		if (answers.length === 0) return;
		surface.keep(historyLines({answers}, this.renderer.screen, look));
		surface.leave();
	}
}
