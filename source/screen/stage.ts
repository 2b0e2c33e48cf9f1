import {createContext} from 'react';
import type {Command, MenuSelection, Question, Reply, Unsent} from '../engine/front-end.js';
import type {Page} from '../engine/page.js';
import type {Key} from '../text/keys.js';
import type {ProgressLog} from '../text/progress-log.js';
import type {Size} from '../text/width.js';
import type {Say, Word} from '../text/words.js';
import type {Glyphs} from './look/glyphs.js';
import type {Scheme} from './look/schemes.js';

/** How a box answers. */
export type Respond = (reply: Reply | Unsent) => void;

/** A cell of the screen, counted from 0. */
export type Place = {readonly column: number; readonly row: number};

/** What the screen is waiting for. */
export type Activity =
	| {readonly kind: 'menu'; readonly pick: (pick: MenuSelection) => void}
	| {readonly kind: 'question'; readonly question: Question; readonly reply: Respond}
	| {readonly kind: 'reading'; readonly command: Command}
	| {readonly kind: 'progress'; readonly command: Command; readonly log: ProgressLog}
	| {readonly kind: 'command'; readonly start: () => void};

/** A key by its English name, and what it does right now. */
export type Hint = readonly [key: string, meaning: Word];

/** News for the bottom bar. */
export type Notice = {readonly text: string; readonly isAlert: boolean};

/** All that the components draw. `serial` tells one activity from the next. */
export type Scene = {
	readonly page: Page;
	readonly activity: Activity;
	readonly serial: number;
	readonly notice?: Notice;
	/** Why the last key did nothing. It shows over any box. */
	readonly complaint?: string;
	/** Whether a key has been pressed during this activity. */
	readonly isTouched?: boolean;
};

/** What the components need from the world around them. */
export type Stage = {
	readonly size: Size;
	/** Components get this through `useColorScheme`. */
	readonly scheme: Scheme;
	readonly glyphs: Glyphs;
	readonly say: Say;
	readonly isLocked: boolean;
	/** Holds the handler of the component that gets the next key, and any work that it has put off for typing. */
	readonly keys: {handler?: (key: Key) => void; catchUp?: () => void};
	/** Holds the place for the terminal's own cursor, while a field has the focus. */
	readonly caret: {place?: Place};
	readonly notify: (text: string) => void;
	readonly copy: (text: string) => void;
	/** Stops painting, until the next scene. */
	readonly suspend: () => void;
	readonly fail: (error: unknown) => void;
};

export const StageContext = createContext<Stage | undefined>(undefined);
