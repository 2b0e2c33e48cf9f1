import type {CommandResult, Question} from '../../engine/front-end.js';
import type {Note, Page} from '../../engine/page.js';
import type {Activity} from '../context.js';
import type {Look} from '../looks/look.js';
import type {RendererOptions} from './renderer.js';
import type {Surface} from './surface.js';

export type ViewOptions = RendererOptions & {
	readonly colorScheme: number;
	readonly accent?: string;
	/** `bare` is inline too, and has no caption. */
	readonly inline?: boolean | 'bare';
	readonly mouse: boolean;
};

/** How a run shares the terminal with its commands: `FullView` takes the whole screen, and `InlineView` a few rows. */
export type View = {
	readonly look: Look;
	/** Where the latest activity was drawn. */
	readonly surface: Surface;
	/** Whether the answers and the steps stay in the scrollback. */
	readonly keepsTranscript: boolean;
	/** Whether what a command prints on the user's screen is still there after the menu has been drawn over it. */
	readonly hidesOutput: boolean;
	/** `isBelowOutput` keeps what a command has just printed in view. */
	show(page: Page, activity: Activity, options?: {readonly isBelowOutput?: boolean}): void;
	note(note: Note, page: Page): void;
	noteAnswer(question: Question, reply: string): void;
	/** Gives a command the user's own screen, and heads its output with `title`. */
	openRun(title?: string): void;
	/** Tells how a command ended, below its output. With `wait`, it also says what to press, while that lasts. */
	closeRun(result: CommandResult, wait?: () => Promise<unknown>): Promise<void>;
	/** Returns to the user's screen for good, leaving the menu on it if asked. */
	leave(keepsMenu: boolean): void;
};
