import type {DOMElement} from 'ink';
import type {Ref} from 'react';
import {type ComponentType, createContext, type ReactNode} from 'react';
import type {Command, Question} from '../../engine/front-end.js';
import type {Page} from '../../engine/page.js';
import type {Item} from '../../menufile/menu.js';
import type {ProgressLog} from '../../text/progress-log.js';
import type {Say} from '../../text/words.js';
import type {Hint, Notice} from '../context.js';
import type {Backdrop} from '../output/painter.js';
import type {ColorScheme} from './color-schemes.js';
import type {Glyphs, Marks} from './glyphs.js';
import type {RunLines} from './run-lines.js';

export type LayersProps = {
	readonly menu: ReactNode;
	readonly prompt?: ReactNode;
	/** Whether the prompt asks whether to run the menu's highlighted item. */
	readonly isConfirmation?: boolean;
	/** The prompt's question, if it comes before the user has seen the menu, and is no step of a wizard. */
	readonly automatic?: Question;
};

/** `note` may stand at the caption's right. */
export type CaptionProps = {readonly page: Page; readonly note?: string};

/** Without a `width`, the bar has the whole row. */
export type BarProps = {readonly hints: readonly Hint[]; readonly width?: number; readonly notice?: Notice};

/** An item in a list. A filter gives it a `label` that tells its place, and the `query` to mark in its help. */
export type Entry = {
	readonly item: Item;
	readonly label?: string;
	readonly query?: string;
	/** Whether its row shows the state of a live task. */
	readonly isLive?: boolean;
};

export type MenuPageProps = {
	readonly page: Page;
	/** The entries that the columns are measured from. It stays the same object while they do. */
	readonly sample: readonly Entry[];
	/** How many rows the list has in all. */
	readonly count: number;
	/** The highest number that a row has. */
	readonly lastNumber?: number;
	/** The box of the visible rows, which are the children. */
	readonly listRef: Ref<DOMElement>;
	readonly children: ReactNode;
	/** How many items lie above and below the visible rows, and how many rows. */
	readonly unseen: Readonly<Record<'items' | 'rows', readonly [above: number, below: number]>>;
	readonly current?: Entry;
	/** Given while rows show live tasks: a note for the caption, and any `output` to show in place of the preview. */
	readonly live?: {readonly note?: string; readonly output?: ReactNode};
	/** The filter's field. */
	readonly field?: ReactNode;
	/** Undefined while the menu waits for a prompt or a command. */
	readonly bar?: BarProps;
};

export type ItemProps = Entry & {
	readonly page: Page;
	/** 0 if it has none. */
	readonly number: number;
	readonly isHighlighted: boolean;
	/** Whether it is a task that is marked to run. */
	readonly isMarked: boolean;
	/** The state of its live task, in place of its value, help and last result. */
	readonly status?: string;
};

/** What an item's component adds: a `mark` in place of the number, a `suffix` after the label, and a `value`. */
export type RowProps = ItemProps & {
	readonly mark?: {readonly text: string; readonly isOn: boolean};
	readonly suffix?: string;
	readonly value?: string;
};

/** The texts around a prompt's body. */
export type Prose = Readonly<Partial<Record<'title' | 'heading' | 'help' | 'refusal', string>>>;

export type DialogProps = Prose & {
	readonly page: Page;
	readonly hints: readonly Hint[];
	/** The box of the children, and the size that they would like. */
	readonly body: {readonly ref?: Ref<DOMElement>; readonly width: number; readonly height: number};
	readonly children?: ReactNode;
	readonly buttons?: ReactNode;
	/** What an answer must match, such as a file's pattern. */
	readonly restriction?: string;
	/** Says how much of the body is out of sight, or how long it has run. */
	readonly footnote?: string;
	/** The heading tells of a failure. */
	readonly isAlert?: boolean;
	/** It asks nothing, and only shows that something is running. */
	readonly isBusy?: boolean;
};

/** A row of a list in a dialog. A long highlighted entry goes on over further rows, which are `isContinued`. */
export type OptionProps = {readonly text: string; readonly isHighlighted: boolean; readonly isContinued?: boolean};

export type ProgressProps = Prose & {
	readonly command: Command;
	readonly log: ProgressLog;
	readonly spinner: string;
	readonly hints: readonly Hint[];
};

/** All that sets one look apart from another. Components ask for one of these settings, never for a look's name. */
export type Look = {
	readonly colors: ColorScheme;
	readonly backdrop: Backdrop;
	/** Puts the menu and the prompt on the screen, which it fills. */
	readonly Layers: ComponentType<LayersProps>;
	readonly Caption: ComponentType<CaptionProps>;
	readonly Bar: ComponentType<BarProps>;
	readonly MenuPage: ComponentType<MenuPageProps>;
	readonly Row: ComponentType<RowProps>;
	readonly Heading: ComponentType<{readonly text: string}>;
	readonly Dialog: ComponentType<DialogProps>;
	/** Takes the place of `Dialog` for a `view` and other output to read, in a look that gives those the whole screen. */
	readonly Pager?: ComponentType<DialogProps>;
	readonly Option: ComponentType<OptionProps>;
	readonly Progress: ComponentType<ProgressProps>;
	/** The look of a list that needs descriptions beside its labels, if this one has no room for them. */
	readonly described?: Look;
	/** The lines around a command's output. */
	readonly runLines?: RunLines;
	/** Whether a command's output stays in the scrollback, where Ctrl-T shows it again. */
	readonly keepsOutput: boolean;
	/** Whether tasks' results have a column of their own. If not, any command's result stands beside its label. */
	readonly hasResultColumn: boolean;
	/** `face` gets the pointer for the button that Enter presses, and a space for the others. */
	readonly buttons: {readonly face: (pointer: string, label: string) => string; readonly isCentred: boolean};
	readonly marks: (glyphs: Glyphs) => Marks;
	/** Whether a task's hints name Ctrl-S. The key works in any look. */
	readonly hintsAtBackground: boolean;
	/** Whether a heading has a blank row above it. */
	readonly spacesHeadings: boolean;
	/** A field without a colour of its own needs a mark before it. */
	readonly marksFields: boolean;
	/** Whether a list of choices has a column that marks the present answer. */
	readonly marksPresentChoice: boolean;
	/** What stands beside a field that has no value, so that it does not pass for a command. */
	readonly emptyValue: (say: Say) => string;
	/** Whether a confirmation shows the text that was just typed. */
	readonly repeatsInput: boolean;
	/** Whether a long text tells its position in lines, and a command's output has a pager's keys and marks its wrapped lines. */
	readonly hasPager: boolean;
	/** Whether a task's preview gives the rows that it can spare to the list. */
	readonly shrinksPreview: boolean;
	/** The rows that a long menu usually gets, and the most that each kind of prompt asks for. `files` is how many a folder has. */
	readonly tallest: (rows: number, files?: number) => Readonly<Record<'items' | 'choices' | 'lines' | 'paths', number>>;
	/** The fewest choices whose ticks are summed up below the list. */
	readonly summarisesFrom: number;
};

export const LookContext = createContext<Look | undefined>(undefined);
