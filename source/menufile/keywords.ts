/** Each type word, with its other spellings. */
const typeSpellings = {
	regular: ['normal'],
	ask: ['yesno'],
	input: ['inputbox'],
	pause: [],
	msgbox: ['messagebox'],
	variable: ['var'],
	checkbox: ['option'],
	radiobutton: ['radio'],
	selected: [],
	setenvrmitem: ['setenvitem'],
	defaultfromenv: ['defaultfromenvironment', 'dfenv'],
	runonexitfirst: ['runonexit'],
	runonexitlast: [],
	usecommandretval: [],
	nocls: [],
	hidden: [],
	chain: [],
	password: ['passwd'],
	auto: ['autoexec'],
	notempty: ['noempty'],
	dummy: [],
	select: [],
	multiselect: [],
	file: [],
	directory: [],
	confirm: [],
	view: [],
	progress: [],
	review: [],
	multiline: [],
	once: [],
	optional: [],
	note: [],
	background: [],
} as const;

export type TypeWord = keyof typeof typeSpellings;

/** The type word that each spelling means. */
export const typeWords: ReadonlyMap<string, TypeWord> = new Map(
	Object.entries(typeSpellings).flatMap(([word, others]) => [word, ...others].map(as => [as, word as TypeWord])),
);

/** Types that people guess from other tools, and what to write. They stay errors. */
export const guessedTypes: ReadonlyMap<string, string> = new Map([
	['text', '"type = var"'],
	['string', '"type = var"'],
	['number', '"type = var" and a "range", as in "range = 1..100"'],
	['required', '"type = notempty"'],
	['toggle', '"type = checkbox"'],
	['switch', '"type = checkbox"'],
	['bool', '"type = checkbox", or "type = var | ask"'],
	['boolean', '"type = checkbox", or "type = var | ask"'],
]);

/** The same for an item's keys. */
export const guessedKeys: ReadonlyMap<string, string> = new Map([
	...guessedTypes,
	['text', '"label" for its row, "icaption" for its box, or "type = var" to ask for a text'],
	['description', '"help"'],
	['run', '"command"'],
	['options', '"choices"'],
	['confirm', '"type = ask"'],
	...['min', 'max', 'minimum', 'maximum'].map(key => [key, '"range", as in "range = 1..100"'] as const),
]);

/** The only type words that mean something on a menu or wizard. */
export const blockTypeWords: ReadonlySet<TypeWord> = new Set(['regular', 'auto', 'hidden', 'chain']);

export const openers: ReadonlySet<string> = new Set(['begin', 'start', 'define']);
export const closers: ReadonlySet<string> = new Set(['end', 'stop']);
export const separators: ReadonlySet<string> = new Set(['br', 'dummy']);

/** Where a line can stand. */
export type Scope = 'file' | 'item' | 'menu' | 'wizard' | 'choice';

/** What may follow `begin`. */
export const openedScopes: ReadonlyMap<string, Scope> = new Map([
	['item', 'item'],
	['menuitem', 'item'],
	['menu', 'menu'],
	['wizard', 'wizard'],
	['choice', 'choice'],
]);

/** What people guess after `begin`. These stay errors too. */
export const guessedScopes: ReadonlyMap<string, Scope> = new Map([
	['form', 'wizard'],
	['submenu', 'menu'],
]);

const entryKeys = ['name', 'label', 'bullet', 'type', 'help', 'key', 'when'] as const;
const pageKeys = ['caption', 'text', 'aftertext', 'include'] as const;
const itemKeys = [
	...entryKeys,
	...(['icaption', 'default', 'command', 'pattern', 'error', 'validate', 'demo'] as const),
	...(['defaultfrom', 'choices', 'choicesfrom', 'filter', 'valuefrom', 'onchange', 'askwhen', 'flag'] as const),
	...(['title', 'buttons', 'range', 'placeholder', 'timeout', 'alias', 'arguments', 'together'] as const),
];
const fileKeys = [
	...pageKeys,
	...(['findtasks', 'remember'] as const),
	'refresh' as const,
	...(['textindent', 'aftertextindent', 'colorscheme', 'runonexit', 'nocls', 'exitafterauto'] as const),
	...(['shell', 'startat', 'timeout', 'require', 'outro', 'log', 'word', 'tasks', 'accent', 'logo', 'inline'] as const),
];
const menuKeys = [
	...entryKeys,
	...pageKeys,
	'askwhen',
	'findtasks',
	'refresh',
	'choices',
	'choicesfrom',
	'demo',
] as const;
const wizardKeys = [...entryKeys, ...pageKeys, 'askwhen', 'onfail', 'title'] as const;
const choiceKeys = ['value', 'label', 'help', 'when', 'disabled'] as const;

export type Key = (typeof itemKeys | typeof fileKeys | typeof wizardKeys | typeof choiceKeys)[number];

/** The keys of which every line counts, and not only the last. */
export const repeatedKeys: ReadonlySet<string> = new Set<Key>(['require', 'word']);

/** The keys that each scope takes. */
export const keysOf: Readonly<Record<Scope, ReadonlySet<string>>> = {
	file: new Set(fileKeys),
	item: new Set(itemKeys),
	menu: new Set(menuKeys),
	wizard: new Set(wizardKeys),
	choice: new Set(choiceKeys),
};

/** Whether a line may start with this word, somewhere. */
export const isKeyword = (word: string): boolean =>
	word === 'item' || [openers, closers, separators, ...Object.values(keysOf)].some(words => words.has(word));

/** The keys whose value may go on over several lines. */
export const longKeys: ReadonlySet<string> = new Set<Key | 'item'>([
	'item',
	'command',
	'runonexit',
	'text',
	'aftertext',
	'icaption',
	'help',
	'choices',
	'together',
	'validate',
	'defaultfrom',
	'choicesfrom',
	'valuefrom',
	'onchange',
	'onfail',
	'demo',
	'require',
	'outro',
	'logo',
]);
