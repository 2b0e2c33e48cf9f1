import type {ScreenServices} from '../../screen/context.js';
import {verdictOf} from '../../screen/looks/verdict.js';
import {plainPen} from '../../screen/output/pen.js';
import {FullSurface} from '../../screen/output/surface.js';
import {keyName} from '../../screen/widgets/hint-bar.js';
import type {Abilities} from '../../system/abilities.js';
import type {Occupant, Terminal} from '../../system/terminal.js';
import {plainLine, plainText} from '../../text/sanitize.js';
import {fit, truncate, widthOf} from '../../text/width.js';
import type {Task} from './task.js';
import {throttled} from './throttle.js';

const [ctrlC, ctrlZ] = ['\x03', '\x1a'];
const framePause = 12;

/** A task on the whole terminal. It is painted from its emulator, so none of its sequences reaches the terminal. */
export class OpenedTask implements Occupant {
	readonly painting = throttled(() => this.paint(), framePause);
	private readonly surface: FullSurface;
	private hasHadKey = false;
	private keyModes = '';
	private typed = '';

	constructor(
		private readonly task: Task,
		private readonly terminal: Terminal,
		private readonly screen: ScreenServices,
		{colors, hasAlternateScreen}: Abilities,
	) {
		const backdrop = colors > 0 ? plainPen : 'colorless';
		this.surface = new FullSurface(terminal, {backdrop, mouse: false, hasAlternateScreen});
	}

	/** Gives the task all that is typed, until Ctrl-Z. Once the task has ended, any key will do. */
	async relayKeys(): Promise<void> {
		const {task, terminal} = this;
		const listen = (finish: () => void) => {
			this.paint();
			return ({text}: {readonly text: string}): void => {
				if (text.includes(ctrlZ) || task.result) finish();
				else if (task.takesKeys) this.type(text);
				else if (text === ctrlC) task.stop();
				else if (text === 'q') finish();
			};
		};
		try {
			await terminal.withRawKeys(() => terminal.wait<void>(listen));
		} finally {
			this.painting.cancel();
			terminal.write('\x1b[?1l');
		}
	}

	vacate(): void {
		this.surface.leave();
	}

	redraw(): void {
		this.surface.forget();
		this.keyModes = '';
		this.painting.request();
	}

	/** The terminal is read a byte at a time, but a program knows an arrow from Esc only if its bytes come together. */
	private type(text: string): void {
		if (this.typed === '') {
			setImmediate(() => {
				this.task.type(this.typed);
				this.typed = '';
			});
		}
		this.typed += text;
		if (!this.hasHadKey) this.painting.request();
		this.hasHadKey = true;
	}

	private paint(): void {
		const {output, result} = this.task;
		const {size, cursor, modes} = output;
		const rows = output.screen();
		rows.push(this.withHint(rows.pop() ?? '', size.columns));
		this.surface.paint(rows.join('\n'), size, result ? undefined : cursor);
		// The terminal then sends arrows and pastes as the task has asked for them.
		const switched = (mode: number, isOn: boolean): string => `\x1b[?${mode}${isOn ? 'h' : 'l'}`;
		const keyModes = switched(1, modes.applicationCursorKeysMode) + switched(2004, modes.bracketedPasteMode);
		if (keyModes !== this.keyModes) this.terminal.write(keyModes);
		this.keyModes = keyModes;
	}

	/** The way back stands at the end of the last row. After the first key, it gives way to the task's own text. */
	private withHint(row: string, columns: number): string {
		const {glyphs, say} = this.screen;
		const {command, result, takesKeys} = this.task;
		const state = result ? verdictOf(result, glyphs, say).text : !takesKeys && say('takes-no-keys');
		const way = `${keyName(result ? 'Any key' : 'Ctrl-Z', say)} ${say('to-go-back')}`;
		const parts = [truncate(plainLine(command.title), 24, glyphs.cut), state, way].filter(Boolean);
		const textOf = (): string => ` ${parts.join(` ${glyphs.dot} `)} `;
		while (parts.length > 1 && widthOf(textOf()) > columns) parts.shift();
		const hint = truncate(textOf(), columns, '');
		const room = columns - widthOf(hint);
		if (this.hasHadKey && !result && widthOf(plainText(row).trimEnd()) >= room) return row;
		return `${fit(row, room, '')}\x1b[0;7m${hint}`;
	}
}
