import {createContext} from 'react';
import type {FieldPage, PageReply} from '../engine/field-page.js';
import type {Command, MenuSelection, Question, Reply, Unsent} from '../engine/front-end.js';
import type {Note, Page} from '../engine/page.js';
import type {LiveText} from '../text/output/live-text.js';
import type {ProgressLog} from '../text/progress-log.js';
import type {Size} from '../text/width.js';
import type {Say, Word} from '../text/words.js';
import type {LiveRequest, LiveTask} from './live/live-task.js';
import type {Glyphs} from './looks/glyphs.js';
import type {KeyDispatcher} from './output/key-dispatcher.js';

export type Respond = (reply: Reply | Unsent) => void;

/** A cell of the screen, counted from 0. */
export type Point = {readonly column: number; readonly row: number};

/** What the screen is waiting for. */
export type Activity =
	| {
			readonly kind: 'menu';
			readonly choose: (selection: MenuSelection | LiveRequest) => void;
			readonly showOutput?: () => void;
	  }
	| {readonly kind: 'question'; readonly question: Question; readonly reply: Respond; readonly live?: LiveText}
	| {readonly kind: 'fields'; readonly fields: FieldPage; readonly reply: (reply: PageReply) => void}
	| {readonly kind: 'reading'; readonly command: Command}
	| {readonly kind: 'progress'; readonly command: Command; readonly log: ProgressLog}
	| {
			readonly kind: 'together';
			readonly tasks: readonly LiveTask[];
			readonly isStopping: boolean;
			readonly request: (request: LiveRequest) => void;
			readonly quit?: () => void;
			/** The highlighted row. It outlasts the list, while a task is opened. */
			readonly memory: {cursor: number};
	  }
	| {readonly kind: 'command'; readonly start: () => void};

/** A key by its English name, and what it does right now. A look may show the more `exact` hints in its place. */
export type Hint = readonly [key: string, meaning: Word, exact?: readonly WordedHint[]];

/** A hint in the menu's language. */
export type WordedHint = readonly [key: string, meaning: string];

/** A message for the bar of hints. */
export type Notice = {readonly text: string; readonly isAlert: boolean};

/** All that the components draw. `serial` tells one activity from the next. */
export type ScreenState = {
	readonly page: Page;
	readonly activity: Activity;
	readonly serial: number;
	readonly notice?: Notice;
	readonly notes?: readonly Note[];
	readonly liveTasks?: readonly LiveTask[];
	/** Why the last key did nothing. It replaces any hints. */
	readonly complaint?: string;
};

/** What the components need from the terminal. They get it from `useScreen`. */
export type ScreenServices = {
	readonly size: Size;
	readonly glyphs: Glyphs;
	readonly say: Say;
	readonly isLocked: boolean;
	readonly keys: KeyDispatcher;
	/** While a field has the focus, `locate` gives the place for the terminal's own cursor. */
	readonly caret: {locate?: () => Point};
	/** The URLs that must be shown whole, as each component has given them to `useUrls`. */
	readonly urls: Set<readonly string[]>;
	readonly notify: (text: string) => void;
	readonly copy: (text: string) => void;
	/** Stops painting, until the next activity. */
	readonly suspend: () => void;
	readonly fail: (error: unknown) => void;
};

export const ScreenContext = createContext<ScreenServices | undefined>(undefined);
