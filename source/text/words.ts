/** Every built-in word that a menu's user sees. A menufile's `word` lines replace them by these names. */
export const english = {
	// Buttons and answers
	yes: 'Yes',
	no: 'No',
	ok: 'OK',
	accept: 'Accept',
	decline: 'Decline',
	retry: 'Retry',
	back: 'Back',
	quit: 'Quit',
	'is-yes': 'yes',
	'is-no': 'no',
	none: 'none',

	// Boxes
	step: 'Step {number} of {count}',
	again: '{title} (again, to confirm)',
	leave: 'Leave without finishing?',
	countdown: '{title} in {seconds} s',
	'goes-on': 'Goes on in {seconds} s',
	more: '{count} more',
	matches: '{number} of {count}',
	'no-match': 'No match',
	'no-choices': 'Nothing to choose from',
	ticked: '{count} ticked: {names}',
	'none-ticked': 'Nothing ticked',
	'no-output': '(no output)',
	'this-folder': 'this folder',
	'parent-folder': 'up',
	'new-folder': 'A new folder.',
	'no-folder': 'No such folder yet.',
	'no-file': 'No such file.',
	unlistable: 'Cannot list this folder: {cause}.',
	'long-paste': 'Nothing was pasted: the limit is 4 million characters',

	// Task menus
	arguments: 'Arguments for {title}',
	'open-quote': 'A quote is not closed.',

	// Why an answer is refused
	needed: 'An answer is needed.',
	'needed-of': 'An answer is needed: one of {choices}.',
	'tick-one': 'Tick at least one.',
	mismatch: 'The two did not match. Try again.',
	'must-match': 'The answer must match {pattern}',
	'name-must-match': 'The name must match {pattern}.',
	'slow-pattern': 'The pattern took more than {seconds} seconds on this answer. Nested repeats, as in (a+)+, do that.',
	between: 'Give a whole number from {least} to {most}.',
	'at-least': 'Give a whole number of {least} or more.',
	'at-most': 'Give a whole number of {most} or less.',
	'not-a-choice': 'Not among the choices: {values}. They are {choices}.',
	disabled: '{value} cannot be chosen: {reason}',
	'not-a-folder': 'That is a file, not a folder.',
	'not-a-file': 'That is a folder, not a file.',
	'yes-or-no': 'The answer must be yes or no (or true/false, on/off, 1/0).',
	'check-cancelled': 'The check was cancelled.',
	'check-failed': 'The check failed with status {status}.',

	// Commands
	working: 'Working: {title}',
	stopping: '{title} is stopping. Ctrl-C again kills it.',
	'stopping-row': 'Stopping: {title}',
	done: '{title}: done',
	seconds: '{seconds} s',
	failed: '{title} failed with status {status}',
	stopped: '{title} was stopped with status {status}',
	'not-started': '{title} could not start',
	'pause-failed': 'Failed with status {status}.',
	pause: 'Press any key to continue',
	unmet: 'A requirement is not met: {command}',
	'dry-run': 'Dry run',
	'would-run': '{title} would run:',
	'dry-run-note': '{failure}. The dry run goes on.',

	// After a wizard that did not finish
	cancelled: 'Cancelled at {title}',
	declined: 'Declined at {title}',
	resume: 'Your answers are kept. To go on with them: {command}',

	// With --help
	'help-usage': 'Usage: {command} [flags]',
	'help-default': 'default: {value}',

	// The names of keys
	'key-enter': 'Enter',
	'key-escape': 'Esc',
	'key-space': 'Space',
	'key-tab': 'Tab',
	'key-control': 'Ctrl',
	'key-pages': 'PgUp/PgDn',
	'key-up-down': 'Up/Down',
	'key-left-right': 'Left/Right',
	'key-any': 'Any key',
	'key-letters': 'type',

	// What keys do
	'to-select': 'select',
	'to-toggle': 'toggle',
	'to-move': 'move',
	'to-go-back': 'back',
	'to-cancel': 'cancel',
	'to-quit': 'quit',
	'to-list-keys': 'keys',
	'to-filter': 'filter',
	'to-narrow': 'to filter',
	'to-close-filter': 'close the filter',
	'to-clear-filter': 'clear the filter',
	'to-accept': 'accept',
	'to-clear': 'clear',
	'to-confirm': 'confirm',
	'to-continue': 'continue',
	'to-switch': 'switch',
	'to-answer': 'answer',
	'to-scroll': 'scroll',
	'to-choose': 'choose',
	'to-tick': 'tick',
	'to-tick-all': 'all',
	'to-finish': 'done',
	'to-open': 'open',
	'to-complete': 'complete',
	'to-browse': 'browse',
	'to-change': 'change',
	'to-break-line': 'new line',
	'to-edit': 'editor',
	'to-stop': 'stop',
	'to-kill': 'kill it, without waiting',
	'to-stop-countdown': 'stops the countdown',

	// The page of keys
	keys: 'Keys',
	'keys-move': 'Move',
	'keys-page': 'Move a page',
	'keys-ends': 'Go to the first or last item',
	'keys-number': 'Go to that item',
	'keys-activate': 'Activate the item',
	'keys-tick': 'Tick a checkbox or radio button',
	'keys-filter': 'Filter, through submenus too',
	'keys-up': 'Leave a submenu',
	'keys-redraw': 'Redraw',
	'keys-copy': "Copy the item's command",
	copied: 'Asked the terminal to copy the command',
	'no-command': 'This item has no command',

	// With --plain
	'plain-back': '(Esc goes back)',
	'plain-cancel': '(Esc cancels)',
	'plain-stop': '(Ctrl-C stops it)',
	'plain-continue': 'Press Enter to continue.',
	'plain-letter': 'Type {letters}, then Enter.',
	'plain-number': 'Number',
	'plain-numbers': 'Numbers, or 0 for none',
	'plain-range': 'Type a number from 1 to {count}, then Enter.',
	'plain-up': '0 to go back',
	'plain-quit': 'q to quit',
	'plain-change': 'To change an answer, type its number.',
	'plain-lines': 'End with a line that has only a full stop. An empty first line keeps the text.',
} as const;

export type Word = keyof typeof english;

/** Gives a built-in word in the menu's language, safe to draw, with the values put in for its `{names}`. */
export type Say = (word: Word, values?: Readonly<Record<string, string | number>>) => string;

export const isWord = (name: string): name is Word => Object.hasOwn(english, name);

/** Matches the `{name}` of a value in a word's text. */
export const slot = /(?<!\{)\{([a-z]+)\}/g;
