import type {Page} from '../../engine/page.js';
import {abilitiesOf} from '../../system/abilities.js';
import {copyText} from '../../system/clipboard.js';
import type {Occupant, Terminal} from '../../system/terminal.js';
import type {Key} from '../../text/keys.js';
import type {Size} from '../../text/width.js';
import type {Say} from '../../text/words.js';
import type {Notice, ScreenServices, ScreenState} from '../context.js';
import type {LiveTask} from '../live/live-task.js';
import {glyphSets} from '../looks/glyphs.js';
import type {Look} from '../looks/look.js';
import {fromInk} from '../widgets/ink-text.js';
import {flatten} from './flatten.js';
import {KeyDispatcher} from './key-dispatcher.js';
import {type Mounted, mount} from './mount.js';
import type {Surface} from './surface.js';
import {UrlStrip} from './url-strip.js';

export type RendererOptions = {readonly size?: Size; readonly environment: NodeJS.ProcessEnv; readonly say: Say};

/** A look, and where it is drawn. */
export type Target<Kind = Surface> = {readonly look: Look; readonly surface: Kind};

/** Renders the app with Ink, and paints the latest frame once the keys that are waiting have been dealt with. */
export class Renderer implements Occupant {
	notice?: Notice;
	liveTasks?: readonly LiveTask[];
	screen: ScreenServices;
	private target?: Target;
	private state?: ScreenState;
	private readonly ink: Mounted;
	private readonly strip = new UrlStrip();
	private inkFrame = '';
	private painting?: NodeJS.Immediate;
	private refreshing?: NodeJS.Immediate;
	/** Letters that have arrived together, and wait for any that are right behind them. */
	private word?: {text: string; readonly timer: NodeJS.Immediate};
	private isSuspended = true;

	constructor(
		private readonly terminal: Terminal,
		private readonly options: RendererOptions,
	) {
		this.screen = {
			size: options.size ?? terminal.size,
			glyphs: glyphSets[abilitiesOf(options.environment).characters],
			say: options.say,
			isLocked: terminal.isLocked,
			keys: new KeyDispatcher(),
			caret: {},
			urls: this.strip.wanted,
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

	/** The page that was shown last. */
	get page(): Page | undefined {
		return this.state?.page;
	}

	/** Draws a new activity, and goes on drawing it until `suspend`. */
	show(state: Pick<ScreenState, 'page' | 'activity' | 'notes'>, target: Target): void {
		// Letters for the last activity must not become hotkeys of this one.
		this.takeWord();
		this.target = target;
		this.isSuspended = false;
		this.strip.reset();
		this.readSize();
		this.render({...state, serial: (this.state?.serial ?? 0) + 1});
	}

	/** Shows the present values, once for all that arrive together. */
	refresh(): void {
		this.refreshing ??= setImmediate(() => {
			this.refreshing = undefined;
			if (!this.isSuspended && this.state) this.render({...this.state, page: this.state.page.renewed()});
		});
	}

	/** Shows the live tasks as they are now. */
	update(): void {
		if (!this.isSuspended && this.state) this.render(this.state);
	}

	/** Lets the components answer a key. */
	press(key: Key): void {
		// Space ticks a choice.
		if (key.name === 'text' && key.text !== ' ' && (this.word || this.screen.keys.takesWords)) {
			this.word ??= {text: '', timer: setImmediate(() => this.typeWordLater())};
			this.word.text += key.text;
			return;
		}
		this.typeWord();
		this.dispatch(key);
	}

	private typeWordLater(): void {
		try {
			this.typeWord();
		} catch (error) {
			this.terminal.interrupt(error);
		}
	}

	private typeWord(): void {
		const text = this.takeWord();
		if (text !== undefined) this.dispatch({name: 'text', text});
	}

	private takeWord(): string | undefined {
		const {word} = this;
		clearImmediate(word?.timer);
		this.word = undefined;
		return word?.text;
	}

	private dispatch(key: Key): void {
		if (key.name === 'ctrl-l') {
			this.redraw();
			this.state?.page.refresher.readAgain();
			return;
		}
		// A step's failure is kept for the menu that the wizard returns to.
		const isRead =
			this.state?.activity.kind === 'menu' || (this.state?.page.step && this.state.notice?.isAlert === false);
		if (isRead) this.notice = undefined;
		const complaint = key.name === 'oversized-paste' ? this.screen.say('long-paste') : undefined;
		this.ink.press(key);
		this.screen.keys.dispatch(key, () => this.state && this.render({...this.state, complaint}));
	}

	redraw(): void {
		this.target?.surface.forget();
		this.strip.reset();
		this.readSize();
		if (this.state) this.render(this.state);
	}

	vacate(): void {
		this.cancelPainting();
		this.target?.surface.leave();
	}

	/** Stops painting. With `keepsFrame`, it leaves a copy of any frame on the user's screen, and tells whether it has. */
	stop(keepsFrame: boolean): boolean {
		const isKept = keepsFrame && this.hasFrame;
		this.suspend();
		if (isKept) this.target?.surface.leaveKeeping(this.frame, this.screen.size);
		this.inkFrame = '';
		return isKept;
	}

	unmount(): void {
		this.ink.unmount();
	}

	/** Brings `screen.size` up to date. */
	readSize(): void {
		const {columns, rows} = this.options.size ?? this.terminal.size;
		const size = {
			columns,
			rows: this.strip.rows > 0 ? Math.min(rows, this.terminal.size.rows - this.strip.rows) : rows,
		};
		if (size.columns !== this.screen.size.columns || size.rows !== this.screen.size.rows)
			this.screen = {...this.screen, size};
	}

	private get frame(): string {
		return flatten(fromInk(this.inkFrame, this.screen.glyphs), this.screen.size);
	}

	private suspend(): void {
		this.takeWord();
		this.isSuspended = true;
		this.cancelPainting();
	}

	private render(state: ScreenState): void {
		if (!this.target) return;
		this.state = {...state, notice: this.notice, liveTasks: this.liveTasks};
		this.ink.update({state: this.state, screen: this.screen, look: this.target.look});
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
		const urls = strip.fill(frame, this.terminal.size);
		if (strip.rows > reserved && this.state) {
			this.readSize();
			this.render(this.state);
		} else this.target?.surface.paint(frame, this.screen.size, this.screen.caret.locate?.(), urls);
	}

	private cancelPainting(): void {
		clearImmediate(this.painting);
		this.painting = undefined;
	}
}
