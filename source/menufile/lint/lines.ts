import {plainLine} from '../../text/sanitize.js';
import {shellNameOf} from '../../text/shell-quote.js';
import {isNo} from '../../text/truth.js';
import type {Entry} from '../diagnostics.js';
import {type Key, keysOf, separators} from '../keywords.js';
import {shellBlockStart} from '../scan.js';
import {splitList} from '../values.js';
import type {Finding, LineRule} from './rule.js';
import {wrongPlaceholder, wrongVariable} from './variables.js';

/** The keys whose value is a command. */
export const commands: readonly Key[] = [
	'command',
	'runonexit',
	'validate',
	'defaultfrom',
	'choicesfrom',
	'valuefrom',
	'onchange',
	'onfail',
	'demo',
	'require',
];
const prose: readonly Key[] = [
	'label',
	'caption',
	'icaption',
	'text',
	'aftertext',
	'help',
	'error',
	'title',
	'outro',
	'placeholder',
	'disabled',
];
/** A heading counts as a label. */
const shown: readonly string[] = [...prose, ...separators];
const data: readonly Key[] = [
	'name',
	'default',
	'pattern',
	'choices',
	'filter',
	'shell',
	'value',
	'log',
	'remember',
	'buttons',
];
const everyKey = [...new Set([...keysOf.item, ...keysOf.file, ...keysOf.wizard, ...keysOf.choice])] as Key[];

const isQuoted = (text: string): boolean => /^(?:"[^"\n]*"|'[^'\n]*'|[“„][^“”\n]*[”“]|‘[^‘’\n]*’)$/.test(text);
const isOneLine = ({value}: Entry): boolean => !value.includes('\n');

/** Whether a line is written as `key : value`, or with `:=`, `=>`, `+=` or `==`. */
function hasOtherSign({value, text, start}: Entry): boolean {
	if (/^\+?=/.test(value)) return /^[^\S\n]*\w+[^\S\n]*(?:\+=|==\s)/.test(text.slice(start, start + 80));
	if (!/^[:>]/.test(value)) return false;
	const sign = /[^\S\n]*[^\s=]+[^\S\n]*(?::[\s=\w"'/]|=>\s)/y;
	sign.lastIndex = start;
	return sign.test(text) && /^[^\S\n]*\w+[^\S\n]*[:=]/.test(text.slice(start, sign.lastIndex));
}

function unrunCommand(text: string): Finding {
	const command = /\$\(([^()\n]+(?:\([^()\n]*\)[^()\n]*)*)\)/.exec(text.slice(0, 4096))?.[1];
	if (command === undefined) return undefined;
	const item = `"name = info", "type = hidden" and "valuefrom = ${plainLine(command)}"`;
	return `this $(...) is shown as it is, and never runs. Write {{RM_info}} here, and add an item with ${item}.`;
}

const quotes = 'these quotes are part of the value. Remove them, unless they are meant.';
const comment = 'this # and what follows are part of the value. Put a comment on a line of its own.';

/** Habits from other kinds of file, which mean something else here. */
export const lineRules: readonly LineRule[] = [
	[[...prose, ...data], ({value}) => isQuoted(value) && quotes],
	[commands, ({value}) => /\{\{RM_\w+\}\}/.test(value) && 'a command gets a value as "$RM_name", not as {{RM_name}}.'],
	[
		commands,
		({value}, {menu}) =>
			shellNameOf(menu.shell) === 'cmd' &&
			/%(?:RM_|INKMENU_ARGS)[^%\s]*%/i.test(value) &&
			'cmd would run a value between % signs as code. Write "!RM_name!".',
	],
	// A default is often taken from the caller's variable of the same name.
	[
		commands.filter(key => key !== 'defaultfrom' && key !== 'require'),
		({value}, around) => wrongVariable(value, around),
	],
	[shown, ({value}, around) => wrongPlaceholder(value, around)],
	[shown, ({value}) => unrunCommand(value)],
	[['disabled'], ({value}) => isNo(value) && 'this disables the choice: the text is its reason. Remove the line.'],
	[['choices', 'filter'], ({value}) => !isQuoted(value) && splitList(value).some(isQuoted) && quotes],
	[
		commands,
		({value}) =>
			isQuoted(value) && /^.[\w.-]+ /.test(value) && 'the shell takes all of this as one name. Remove the quotes.',
	],
	[data, entry => isOneLine(entry) && /[^\s|:]\s+#|^#\s/.test(entry.value) && comment],
	[prose, entry => isOneLine(entry) && /^[^#]*[^\s#]\s+#\s(?!of\b)[^#]*$/.test(entry.value) && comment],
	[
		everyKey,
		entry => hasOtherSign(entry) && `this "${entry.value[0]}" is part of the value. Write "${entry.key} = ...".`,
	],
	[
		['choices'],
		({value}) =>
			!/[|\n]|^[^,]*:\s/.test(value) &&
			value.includes(',') &&
			'this is one choice. Separate choices with |, not commas.',
	],
	[
		['choices'],
		({value}) => /^[^|\n:]+(?:;| \/ )[^|\n]+$/.test(value) && 'this is one choice. Separate choices with |.',
	],
	[['pattern'], ({value}) => /^\/\^.*\/[a-z]*$/.test(value) && 'these slashes are part of the pattern. Remove them.'],
	[
		['default'],
		({value}) => /^\$(?:\{?[A-Z_]{3}|\()/.test(value) && 'no shell reads a default. Write "defaultfrom = echo ...".',
	],
	[
		['filter'],
		({value}) => /^[^{]*[,; ]\*\./.test(value.replace(/\| /g, '|')) && 'this is one pattern. Separate patterns with |.',
	],
	[
		['exitafterauto', 'nocls', 'tasks', 'findtasks', 'inline'],
		({key, value}) =>
			isNo(/\w+/.exec(value.replace(/#.*/, '').replace(/^(?:never|none|disabled?)\b/i, 'no'))?.[0] ?? '') &&
			`"${key}" is on whatever its value. To switch it off, remove the line.`,
	],
	[
		commands,
		({value}) => shellBlockStart.test(value) && 'this starts no block here. Write <<WORD, and end with a line of WORD.',
	],
];

/** Warns of a line that a later line with the same key replaces. Overriding an included file is fine. */
export function overriddenWarning({key, value, file}: Entry, winner: Entry): string | undefined {
	if (key === 'type' || key === 'include' || file !== winner.file || value === winner.value) return undefined;
	const isLong = [...commands, 'text', 'aftertext', 'choices'].includes(key);
	const remedy = isLong ? `To keep both, put them in one block: ${key} = <<END.` : 'Remove one of them.';
	return `this "${key}" is never used: the one on line ${winner.line} replaces it. ${remedy}`;
}
