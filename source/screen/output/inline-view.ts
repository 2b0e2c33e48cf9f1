import type {CommandResult, Question} from '../../engine/front-end.js';
import type {Note, Page} from '../../engine/page.js';
import {abilitiesOf} from '../../system/abilities.js';
import type {Terminal} from '../../system/terminal.js';
import type {Activity} from '../context.js';
import {inlineLook} from '../looks/choose.js';
import {AnswerHistory} from '../looks/inline/answer-history.js';
import type {Look} from '../looks/look.js';
import {InlineSurface} from './inline-surface.js';
import type {Renderer} from './renderer.js';
import {printRunEnding} from './run-ending.js';
import type {View, ViewOptions} from './view.js';

/** A run in the rows below the shell's prompt. Its answers, notes and steps stay in the scrollback. */
export class InlineView implements View {
	readonly look: Look;
	readonly surface: InlineSurface;
	readonly keepsTranscript = true;
	readonly hidesOutput = false;
	private readonly history: AnswerHistory;

	constructor(
		private readonly terminal: Terminal,
		private readonly renderer: Renderer,
		{accent, environment, inline}: ViewOptions,
	) {
		const {colors, isMultiplexer} = abilitiesOf(environment);
		const isBare = inline === 'bare';
		this.look = inlineLook(colors, accent);
		this.history = new AnswerHistory(() => renderer.screen, this.look, !isBare, !isBare);
		this.surface = new InlineSurface(terminal, {backdrop: this.look.backdrop, isMultiplexer}, this.history);
	}

	show(page: Page, activity: Activity): void {
		const question = activity.kind === 'question' ? activity.question : undefined;
		this.surface.keep(this.history.enter(page, question, activity.kind === 'menu', activity.kind === 'fields'));
		this.renderer.show({page, activity}, this);
	}

	note(note: Note, page: Page): void {
		this.surface.keep(this.history.enter(page, undefined, false));
		if (!page.step) this.surface.keep(this.history.take(undefined, note));
	}

	noteAnswer(question: Question, reply: string): void {
		this.history.noteAnswer(question, reply);
	}

	openRun(title?: string): void {
		if (title !== undefined) this.surface.keep(this.history.take(title));
		this.surface.lendMain();
	}

	closeRun(result: CommandResult, wait?: () => Promise<unknown>): Promise<void> {
		const {terminal, renderer, look} = this;
		renderer.readSize();
		return printRunEnding(terminal, result, {screen: renderer.screen, lines: look.runLines, hasGap: false, wait});
	}

	leave(keepsMenu: boolean): void {
		if (this.renderer.stop(keepsMenu)) return;
		this.surface.keep(this.history.take());
		this.surface.leave();
	}
}
