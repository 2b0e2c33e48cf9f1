import type {CommandResult} from '../../engine/front-end.js';
import type {Note, Page} from '../../engine/page.js';
import {abilitiesOf} from '../../system/abilities.js';
import {copyText} from '../../system/clipboard.js';
import type {Occupant, Terminal} from '../../system/terminal.js';
import type {Key} from '../../text/keys.js';
import type {Size} from '../../text/width.js';
import type {Say} from '../../text/words.js';
import type {Activity, Notice, ScreenServices, ScreenState} from '../context.js';
import {fullScreenLook, inlineLook} from '../looks/choose.js';
import {glyphSets} from '../looks/glyphs.js';
import {AnswerHistory} from '../looks/inline/answer-history.js';
import {historyLines} from '../looks/inline/history-lines.js';
import type {Look} from '../looks/look.js';
import {fromInk} from '../widgets/ink-text.js';
import {AddressStrip} from './address-strip.js';
import {flatten} from './flatten.js';
import {InlineSurface} from './inline-surface.js';
import {KeyDispatcher} from './key-dispatcher.js';
import {type Mounted, mount} from './mount.js';
import {PendingNotes} from './pending-notes.js';
import {FullSurface, freshLine, promptAfter, type Surface} from './surface.js';

export type ViewOptions = {
	readonly colorScheme: number;
	readonly accent?: string;
	/** `bare` is inline too, and has no caption. */
	readonly inline?: boolean | 'bare';
	readonly size?: Size;
	readonly mouse: boolean;
	readonly environment: NodeJS.ProcessEnv;
	readonly say: Say;
};

/** A look, and where it is drawn. */
type Mode<Kind = Surface> = {readonly look: Look; readonly surface: Kind};

/** Renders the app with Ink, and paints the latest frame once the keys that are waiting have been dealt with. */
export class View implements Occupant {
	readonly history: AnswerHistory;
	notice?: Notice;
	/** Whether what a command prints on the user's screen is still there after the menu has been drawn over it. */
	readonly hidesOutput: boolean;
	private readonly full: Mode;
	private readonly inline: Mode<InlineSurface>;
	private mode: Mode;
	private screen: ScreenServices;
	private state?: ScreenState;
	private readonly ink: Mounted;
	private readonly strip = new AddressStrip();
	private readonly notes = new PendingNotes();
	private inkFrame = '';
	private painting?: NodeJS.Immediate;
	private refreshing?: NodeJS.Immediate;
	private isSuspended = true;

	constructor(
		private readonly terminal: Terminal,
		private readonly options: ViewOptions,
	) {
		const {colorScheme, accent, mouse} = options;
		const {colors, hasAlternateScreen, isMultiplexer, characters} = abilitiesOf(options.environment);
		const [full, inline] = [fullScreenLook(colorScheme, colors, accent), inlineLook(colors, accent)];
		this.history = new AnswerHistory(() => this.screen, inline, options.inline === true, options.inline !== 'bare');
		this.full = {look: full, surface: new FullSurface(terminal, {backdrop: full.backdrop, mouse, hasAlternateScreen})};
		this.inline = {
			look: inline,
			surface: new InlineSurface(terminal, {backdrop: inline.backdrop, isMultiplexer}, this.history),
		};
		this.mode = options.inline ? this.inline : this.full;
		this.hidesOutput = !options.inline && hasAlternateScreen;
		this.screen = {
			size: options.size ?? terminal.size,
			glyphs: glyphSets[characters],
			say: options.say,
			isLocked: terminal.isLocked,
			keys: new KeyDispatcher(),
			caret: {},
			addresses: this.strip.wanted,
			notify: text => {
				this.notice = {text, isAlert: false};
			},
			copy: text => terminal.write(copyText(text)),
			suspend: () => this.suspend(),
			fail: error => terminal.interrupt(error),
		};
		this.ink = mount(frame => {
			this.inkFrame = frame;
			this.paintSoon();
		});
		terminal.occupant = this;
	}

	get hasFrame(): boolean {
		return this.inkFrame !== '';
	}

	get surface(): Surface {
		return this.mode.surface;
	}

	/** `isBelowOutput` draws this one activity inline, so that what a command has printed stays in view. */
	show(page: Page, activity: Activity, {isBelowOutput = false} = {}): void {
		const mode = this.options.inline || isBelowOutput ? this.inline : this.full;
		if (mode !== this.mode) this.surface.leave();
		this.mode = mode;
		const question = activity.kind === 'question' ? activity.question : undefined;
		if (this.options.inline) this.inline.surface.keep(this.history.enter(page, question, activity.kind === 'menu'));
		this.isSuspended = false;
		this.strip.reset();
		this.readSize();
		const notes = mode === this.full ? this.notes.enter(page, activity) : undefined;
		this.render({page, activity, notes, serial: (this.state?.serial ?? 0) + 1});
	}

	/** Whether a command's run is part of the look. */
	get framesRuns(): boolean {
		return this.ownLook.runLines !== undefined;
	}

	/** Gives a command the user's own screen, and heads its output with `title`. */
	openRun(title?: string): void {
		const isInline = this.mode === this.inline;
		if (isInline && title !== undefined) this.inline.surface.keep(this.history.take(title));
		this.lendMain();
		const heading = isInline || title === undefined ? [] : this.ownLook.runLines?.heading(title, this.screen);
		this.terminal.write((heading ?? []).map(line => `${line}\r\n`).join(''));
	}

	/** Tells how a command ended, below its output. With `wait`, it also says what to press, while that lasts. */
	async closeRun(result: CommandResult, wait?: () => Promise<unknown>): Promise<void> {
		const {runLines} = this.ownLook;
		const {terminal} = this;
		const {say} = this.screen;
		this.readSize();
		if (runLines) {
			const line = runLines.closing(result, this.screen);
			terminal.write(freshLine(terminal.size.columns) + (this.mode === this.full ? '\r\n' : ''));
			if (wait) await promptAfter(terminal, line, runLines.prompt(this.screen), wait);
			else terminal.write(`${line}\r\n`);
		} else if (wait) {
			const failed = result.status === 0 ? '' : `${say('pause-failed', {status: result.status})} `;
			const verdict = result.wasStopped ? `${say('task-stopped')}. ` : failed;
			terminal.write('\r\n');
			await promptAfter(terminal, '', `\x1b[0;7m ${verdict}${say('pause')} \x1b[0m`, wait);
		}
	}

	/** Uncovers the user's screen, and with it the last command's output, while `wait` lasts. */
	async uncover(wait: () => Promise<unknown>): Promise<void> {
		this.surface.leave();
		await promptAfter(this.terminal, '', this.ownLook.runLines?.prompt(this.screen) ?? '', wait);
	}

	/** A finished wizard's `outro` as the look frames it, if it does. */
	frameOutro(text: string): string | undefined {
		return this.ownLook.runLines?.outro(text, this.screen).join('\n');
	}

	/** Inline, a note joins the history. On the full screen, it waits for what is shown next. */
	note(note: Note, page: Page): void {
		if (!this.options.inline) this.notes.add(note);
		else {
			this.inline.surface.keep(this.history.enter(page, undefined, false));
			if (!page.step) this.inline.surface.keep(this.history.take(undefined, note));
		}
	}

	/** Gives a command the user's own screen, below any note that came before it. */
	private lendMain(): void {
		this.surface.lendMain();
		this.printNotes();
	}

	/** Shows the present values, once for all that arrive together. */
	refresh(): void {
		this.refreshing ??= setImmediate(() => {
			this.refreshing = undefined;
			if (!this.isSuspended && this.state) this.render({...this.state, page: this.state.page.renewed()});
		});
	}

	/** Lets the components answer a key. */
	readonly press = (key: Key): void => {
		if (key.name === 'ctrl-l') {
			this.redraw();
			return;
		}
		if (this.state?.activity.kind === 'menu') this.notice = undefined;
		const complaint = key.name === 'oversized-paste' ? this.screen.say('long-paste') : undefined;
		this.screen.keys.dispatch(key, () => this.state && this.render({...this.state, complaint}));
	};

	redraw(): void {
		this.surface.forget();
		this.strip.reset();
		this.readSize();
		if (this.state) this.render(this.state);
	}

	vacate(): void {
		this.cancelPainting();
		this.surface.leave();
	}

	/** Returns to the user's screen for good, leaving the menu on it if asked. */
	leave(keepsMenu: boolean): void {
		this.suspend();
		if (keepsMenu && this.hasFrame) this.surface.leaveKeeping(this.frame, this.screen.size);
		else {
			this.inline.surface.keep(this.history.take());
			this.surface.leave();
		}
		this.printNotes();
		this.inkFrame = '';
	}

	close(): void {
		this.leave(false);
		this.ink.unmount();
	}

	/** The run's look, also while one activity is drawn below a command's output. */
	private get ownLook(): Look {
		return (this.options.inline ? this.inline : this.full).look;
	}

	private get frame(): string {
		return flatten(fromInk(this.inkFrame, this.screen.glyphs), this.screen.size);
	}

	private printNotes(): void {
		const answers = this.notes.take().map(note => ({title: '', answer: '', titles: 0, note}));
		if (answers.length === 0) return;
		this.inline.surface.keep(historyLines({answers}, this.screen, this.inline.look));
		this.inline.surface.leave();
	}

	private suspend(): void {
		this.isSuspended = true;
		this.cancelPainting();
	}

	private readSize(): void {
		const {columns, rows} = this.options.size ?? this.terminal.size;
		const size = {
			columns,
			rows: this.strip.rows > 0 ? Math.min(rows, this.terminal.size.rows - this.strip.rows) : rows,
		};
		if (size.columns !== this.screen.size.columns || size.rows !== this.screen.size.rows)
			this.screen = {...this.screen, size};
	}

	private render(state: ScreenState): void {
		this.state = {...state, notice: this.notice};
		this.ink.update({state: this.state, screen: this.screen, look: this.mode.look});
		this.paintSoon();
	}

	private paintSoon(): void {
		if (this.isSuspended) return;
		this.painting ??= setImmediate(() => {
			this.painting = undefined;
			this.paint();
		});
	}

	private paint(): void {
		const {frame, strip} = this;
		const reserved = strip.rows;
		const addresses = strip.fill(frame, this.terminal.size);
		if (strip.rows > reserved && this.state) {
			this.readSize();
			this.render(this.state);
		} else this.surface.paint(frame, this.screen.size, this.screen.caret.locate?.(), addresses);
	}

	private cancelPainting(): void {
		clearImmediate(this.painting);
		this.painting = undefined;
	}
}
