/** One test of a `when`: a bare name, or a comparison with `value`. */
export type Test = {readonly name: string; readonly value?: string; readonly negated: boolean};

/** A `when`. It holds if all the tests of any one group hold. */
export type Condition = readonly (readonly Test[])[];

/** One entry of a `select` or `multiselect`. */
export type Choice = {
	readonly value: string;
	readonly label: string;
	readonly help?: string;
	readonly when?: Condition;
	/** Why it cannot be chosen. */
	readonly disabled?: string;
	/** The heading that it stands under. */
	readonly group?: string;
};

/** The whole numbers that an answer may be. An open end is infinite. */
export type Range = {readonly least: number; readonly most: number};

/** What an answer must satisfy. */
export type Rules = {
	readonly notEmpty: boolean;
	/** Whether a blank passes the other rules. */
	readonly isOptional?: boolean;
	readonly pattern?: RegExp;
	readonly range?: Range;
	readonly error?: string;
	readonly validate?: string;
};

/** How a text is asked for. */
export type Field = {
	readonly password: boolean;
	readonly twice: boolean;
	readonly multiline?: boolean;
	readonly rules: Rules;
};

/** How an item sets its variable at the start: to its default always, only if still unset, or not at all. */
export type Seed = 'set' | 'set-if-unset' | 'unset';

/**
 * A command's parameter. A parameter with `options` is passed after the first option, as in `--env prod`. A switch has
 * no `name`.
 */
export type Parameter = {
	readonly name?: string;
	readonly options: readonly string[];
	readonly isMany: boolean;
	readonly isOptional: boolean;
	readonly default?: string;
	/** The only values that it can have. They are picked from a list. */
	readonly choices?: readonly string[];
};

/** The variable that holds a parameter's value. */
export type ParameterItem = Item & {readonly parameter: Parameter};

/** What all kinds of item have. */
export type ItemBase = {
	readonly name: string;
	/** Whether its name is the label on its `item` line. */
	readonly isNamedByLabel?: boolean;
	readonly label: string;
	/** The text of the item's box: `icaption`, or else the label. */
	readonly prompt: string;
	/** Undefined for a numbered item. */
	readonly bullet?: string;
	readonly help?: string;
	readonly hotkey?: string;
	readonly aliases?: readonly string[];
	readonly parameters?: readonly ParameterItem[];
	/** For a task that was found: its text in its file, and the program that runs it. */
	readonly recipe?: string;
	readonly runner?: string;
	/** Whether it is a found task, whose command is for the default shell, or a submenu made for such tasks. */
	readonly isFound?: boolean;
	/** A found task's script and arguments, as its runner wants these arguments. */
	readonly callWith?: (args: readonly string[]) => readonly [script: string, args: readonly string[]];
	/** A found task's file and its name there. This stays the same when another task takes its name. */
	readonly origin?: string;
	/** For a found task: reads the variables that it gets besides the usual ones. It throws a `Failure` for a broken file. */
	readonly environment?: () => Readonly<Record<string, string>>;
	/** Whether Enter starts it beside the menu. */
	readonly isBackground?: boolean;
	/** The names of the tasks that it starts side by side, in place of a command. */
	readonly together?: readonly string[];
	readonly when?: Condition;
	readonly askWhen?: Condition;
	readonly onChange?: string;
	/** What runs in a demo in place of its own command. */
	readonly demo?: string;
	/** The name of its own flag, without the dashes. */
	readonly flag?: string;
	/** The letter of its short flag. */
	readonly shortFlag?: string;
	readonly title?: string;
	readonly buttons?: readonly string[];
	readonly placeholder?: string;
	readonly timeout?: number;
	/** For a submenu: the seconds after which its values and its list are read again. */
	readonly refresh?: number;
	readonly default: string;
	readonly defaultFrom?: string;
	readonly defaultFromEnvironment?: boolean;
	/** Undefined for an item that has no variable. */
	readonly seed?: Seed;
	readonly hidden?: boolean;
	/** Whether No to its confirmation skips it, and lets its wizard go on. */
	readonly isSkippable?: boolean;
	readonly auto?: boolean;
	readonly chain?: boolean;
	/** Set if its computed value is kept for the run. With `password`, that is a generated secret. */
	readonly once?: 'fact' | 'secret';
};

/** A command, and the questions that come before it. */
export type Action = {
	readonly command: string;
	readonly input?: Field;
	readonly confirm?: boolean;
	readonly setsItem?: boolean;
};

/** The fields that differ between the kinds of item. */
export type ItemDetails =
	/** With `findsTasks`, it holds the place of the tasks until they are found. */
	| {readonly kind: 'separator'; readonly findsTasks?: boolean}
	| {readonly kind: 'checkbox'}
	| {readonly kind: 'radio'}
	| {readonly kind: 'message'}
	| {readonly kind: 'note'}
	| {readonly kind: 'review'}
	| {readonly kind: 'yesno'; readonly rules: Rules}
	| {readonly kind: 'computed'; readonly valueFrom: string; readonly isYesOrNo: boolean; readonly isSecret: boolean}
	| {readonly kind: 'text'; readonly field: Field}
	| {
			readonly kind: 'select' | 'multiselect';
			readonly choices: readonly Choice[];
			readonly choicesFrom?: string;
			readonly rules: Rules;
	  }
	| {readonly kind: 'file' | 'directory'; readonly filter?: string; readonly rules: Rules}
	| {readonly kind: 'view'; readonly command: string; readonly confirm: boolean}
	| (Action & {readonly kind: 'command' | 'progress'; readonly pause?: boolean})
	| (Action & {
			readonly kind: 'quit';
			readonly runOnExit?: 'first' | 'last';
			readonly usesCommandStatus: boolean;
			readonly keepsScreen: boolean;
	  })
	| {
			readonly kind: 'menu' | 'wizard';
			readonly items: readonly Item[];
			readonly caption?: string;
			readonly text?: string;
			readonly afterText?: string;
			readonly onFail?: string;
	  }
	| {
			readonly kind: 'menu';
			readonly items: readonly Item[];
			readonly caption?: string;
			readonly text?: string;
			readonly afterText?: string;
			readonly onFail?: undefined;
			readonly choices: readonly Choice[];
			readonly choicesFrom?: string;
			readonly rules: Rules;
	  };

/** An entry of a menu. Its `kind` tells what activating it does. */
export type Item = ItemBase & ItemDetails;

export type ItemOf<Kind extends Item['kind']> = Item & {readonly kind: Kind};

/** An item that holds others. */
export type Block = ItemOf<'menu' | 'wizard'>;

/** A submenu that first shows a list. Its items act on the thing that is picked, which is in its variable. */
export type Picker = Extract<Item, {readonly kind: 'menu'; readonly choices: readonly Choice[]}>;

/** An item that asks from a list. */
export type ListItem = ItemOf<'select' | 'multiselect'> | Picker;

/** A parsed menufile. */
export type Menu = {
	/** The menufile's folder, which commands get as `INKMENU_DIR`. */
	readonly folder: string;
	readonly items: readonly Item[];
	readonly caption: string;
	readonly text?: string;
	readonly afterText?: string;
	readonly textIndent: number;
	readonly afterTextIndent: number;
	readonly colorScheme: number;
	/** The name of a terminal's colour, or `#rrggbb`. */
	readonly accent?: string;
	readonly logo?: string;
	readonly isInline?: boolean;
	readonly runOnExit: string;
	readonly keepsScreen: boolean;
	readonly exitAfterAuto: boolean;
	readonly shell: string;
	/** Whether it is a task menu. */
	readonly isTasks?: boolean;
	/** Whether it has a `findtasks` line, anywhere. */
	readonly findsTasks?: boolean;
	readonly startAt?: string;
	readonly requirements?: readonly string[];
	readonly refresh?: number;
	readonly outro?: string;
	readonly log?: string;
	/** The file that keeps the answers between runs, as it is written. */
	readonly remember?: string;
	/** Replacements for built-in words, by their names. */
	readonly words?: Readonly<Record<string, string>>;
	readonly timeout?: number;
};
