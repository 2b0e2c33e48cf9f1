import {createElement} from 'react';
import {abilitiesOf} from '../system/abilities.js';
import {copyText} from '../system/clipboard.js';
import type {Occupant, Terminal} from '../system/terminal.js';
import type {Key} from '../text/keys.js';
import type {Size} from '../text/width.js';
import type {Say} from '../text/words.js';
import {App} from './components/app.js';
import {type Mounted, mount} from './ink/mount.js';
import {InlineSurface} from './inline/inline-surface.js';
import {Transcript} from './inline/transcript.js';
import {glyphSets} from './look/glyphs.js';
import {modernScheme, type Scheme, schemeOf} from './look/schemes.js';
import {FullSurface, type Surface} from './paint/surface.js';
import type {Activity, Notice, Scene, Stage} from './stage.js';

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

/** Renders scenes with Ink, and paints the latest frame once the keys that are waiting have been dealt with. */
export class View implements Occupant {
	readonly transcript = new Transcript(() => this.stage);
	private readonly full: {readonly surface: Surface; readonly scheme: Scheme};
	private readonly inline: {readonly surface: InlineSurface; readonly scheme: Scheme};
	notice?: Notice;
	private stage: Stage;
	private scene?: Scene;
	private readonly ink: Mounted;
	private frame = '';
	private painting?: NodeJS.Immediate;
	private refreshing?: NodeJS.Immediate;
	private isSuspended = true;

	constructor(
		private readonly terminal: Terminal,
		private readonly options: ViewOptions,
	) {
		const {colorScheme, accent, mouse} = options;
		const {colors, hasAlternateScreen, isMultiplexer, characters} = abilitiesOf(options.environment);
		const [scheme, inline] = [schemeOf(colorScheme, colors, accent), modernScheme('inline', colors, accent)];
		this.full = {scheme, surface: new FullSurface(terminal, {backdrop: scheme.backdrop, mouse, hasAlternateScreen})};
		this.inline = {
			scheme: inline,
			surface: new InlineSurface(terminal, {backdrop: inline.backdrop, isMultiplexer}, this.transcript),
		};
		if (options.inline !== true) this.transcript.skipCaption();
		this.stage = {
			size: options.size ?? terminal.size,
			scheme: options.inline ? inline : scheme,
			glyphs: glyphSets[characters],
			say: options.say,
			isLocked: terminal.isLocked,
			keys: {},
			caret: {},
			notify: text => {
				this.notice = {text, isAlert: false};
			},
			copy: text => terminal.write(copyText(text)),
			suspend: () => this.suspend(),
			fail: error => terminal.interrupt(error),
		};
		this.ink = mount(
			() => this.stage.size.columns,
			frame => {
				this.frame = frame;
				this.paintSoon();
			},
		);
		terminal.occupant = this;
	}

	get hasFrame(): boolean {
		return this.frame !== '';
	}

	get surface(): Surface {
		return (this.stage.scheme.look === 'inline' ? this.inline : this.full).surface;
	}

	/** `isBelowOutput` draws this one scene inline, so that what a command has printed stays in view. */
	show(page: Scene['page'], activity: Activity, {isBelowOutput = false} = {}): void {
		const {scheme} = this.options.inline || isBelowOutput ? this.inline : this.full;
		if (scheme !== this.stage.scheme) {
			this.surface.leave();
			this.stage = {...this.stage, scheme};
		}
		const question = activity.kind === 'question' ? activity.question : undefined;
		if (this.options.inline) this.inline.surface.keep(this.transcript.enter(page, question, activity.kind === 'menu'));
		this.scene = {page, activity, serial: (this.scene?.serial ?? 0) + 1};
		this.isSuspended = false;
		this.render();
		this.paintSoon();
	}

	/** Inline, heads a command's output with its title. */
	announce(title: string): void {
		const {scheme, glyphs} = this.stage;
		if (scheme.look !== 'inline') return;
		this.inline.surface.keep([
			...this.transcript.take(),
			`${scheme.tones.accent(glyphs.more)} ${scheme.tones.strong(title)}`,
		]);
	}

	/** Shows the present values, once for all that arrive together. */
	refresh(): void {
		this.refreshing ??= setImmediate(() => {
			this.refreshing = undefined;
			if (this.isSuspended || !this.scene) return;
			this.scene = {...this.scene, page: this.scene.page.renewed()};
			this.render(false);
		});
	}

	/** Lets the components answer a key, and renders the result before the next key comes. */
	readonly press = (key: Key): void => {
		if (key.name === 'ctrl-l') {
			this.redraw();
			return;
		}
		if (this.scene?.activity.kind === 'menu') this.notice = undefined;
		const complaint = key.name === 'oversized-paste' ? this.stage.say('long-paste') : undefined;
		if (this.scene) this.scene = {...this.scene, complaint, isTouched: true};
		const {keys} = this.stage;
		if (keys.catchUp && (key.name === 'text' ? key.text === ' ' : key.name !== 'backspace')) {
			keys.catchUp();
			this.render(false);
		}
		keys.handler?.(key);
		this.render(false);
		this.paintSoon(); // The caret may have moved, with the frame as it was.
	};

	redraw(): void {
		this.surface.forget();
		this.render();
		this.paintSoon();
	}

	vacate(): void {
		this.cancelPainting();
		this.surface.leave();
	}

	/** Returns to the user's screen for good, leaving the menu on it if asked. */
	leave(keepsMenu: boolean): void {
		this.suspend();
		if (keepsMenu && this.frame !== '') this.surface.leaveKeeping(this.frame, this.stage.size);
		else {
			this.inline.surface.keep(this.transcript.take());
			this.surface.leave();
		}
		this.frame = '';
	}

	close(): void {
		this.leave(false);
		this.ink.unmount();
	}

	private suspend(): void {
		this.isSuspended = true;
		this.cancelPainting();
	}

	private render(mayHaveResized = true): void {
		if (!this.scene) return;
		const size = mayHaveResized ? (this.options.size ?? this.terminal.size) : this.stage.size;
		if (size.columns !== this.stage.size.columns || size.rows !== this.stage.size.rows)
			this.stage = {...this.stage, size};
		this.ink.render(createElement(App, {scene: {...this.scene, notice: this.notice}, stage: this.stage}));
	}

	private paintSoon(): void {
		if (this.isSuspended) return;
		this.painting ??= setImmediate(() => {
			this.painting = undefined;
			this.surface.paint(this.frame, this.stage.size, this.stage.caret.place);
		});
	}

	private cancelPainting(): void {
		clearImmediate(this.painting);
		this.painting = undefined;
	}
}
