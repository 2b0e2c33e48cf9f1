// What newcomers write when they guess. Each of these is valid, and does something else than it seems to.
import {plainLine} from '../../text/sanitize.js';
import {isShellName} from '../../text/shell-quote.js';
import type {Draft} from '../draft.js';
import {roleOf} from '../kinds.js';
import type {Item} from '../menu.js';
import {asksInVain} from './domains.js';
import type {Finding, ItemRule, Subject} from './rule.js';

function storesNothing({item, isStep, namesRead, mayHaveHandlers}: Subject): Finding {
	if (!asksInVain(item) || mayHaveHandlers) return undefined;
	// A step such as `item Continue` has a name without asking for one.
	if (item.isNamedByLabel && isStep && !namesRead.has(item.name)) return undefined;
	const fate = isStep ? 'No ends the wizard' : 'has no command to run';
	const variable = isShellName(`RM_${item.name}`) ? ` in RM_${item.name}` : '';
	return `this stores no answer, and ${fate}. To get yes or no${variable}, write "type = var | ask".${isStep ? ' For a go-ahead, remove the name.' : ''}`;
}

/** Whether the value of a ticked checkbox matters, as it does in most of replimenu's files. */
const needsValue = ({item, namesRead}: Subject): boolean =>
	!(item.onChange || item.flag) && (namesRead.has(item.name) || namesRead.has('*'));

function startsUnticked(subject: Subject): Finding {
	const {item} = subject;
	if (item.kind !== 'checkbox' || item.seed === 'set' || item.defaultFrom || item.hidden) return undefined;
	if (!/^(?:yes|true)$/i.test(item.default) || needsValue(subject)) return undefined;
	return 'this checkbox starts unticked: "default" is only its value while ticked. To start it ticked, write "type = checkbox | selected".';
}

function hasNamelessRow({item, menu, isStep}: Subject): Finding {
	if (item.kind !== 'wizard' || item.label || item.auto || item.hidden || isStep) return undefined;
	const isLone = menu.items.every(each => each === item || each.hidden || roleOf(each) === 'label');
	const remedy = isLone
		? 'To ask its questions at once, add "type = auto" to it, and "exitafterauto" at the top. Or give it a "label".'
		: 'Give it a "label", or start it at once with "type = auto".';
	return `this wizard waits in a row with no label. ${remedy}`;
}

const saysLeave = ({label, name}: Item): boolean => /quit|exit|leave|cancel|log ?o(?:ut|ff)/i.test(`${label} ${name}`);

function onlyExits({item, draft, isStep}: Subject): Finding {
	if (item.kind !== 'command') return undefined;
	const [whole, status] = /^(?:exit|logout)(?:\s+(\d+))?;?$/.exec(item.command) ?? [];
	// With a status, it may be meant to fail.
	const isMeantToFail = Number(status) > 0 && (isStep || !(saysLeave(item) || isShort(draft)));
	if (!whole || isMeantToFail) return undefined;
	const place = isShort(draft) ? 'indent "name = QUIT" below it' : 'write "name = QUIT"';
	return `"${plainLine(whole)}" ends only the command's own shell. To leave the menu, ${place}.`;
}

const isShort = ({opener}: Draft): boolean => opener.key === 'item';

/** An `item` line with keys needs no command, so a forgotten colon is no error. */
function doesNothing({item, draft, mayHaveHandlers}: Subject): Finding {
	if (!isShort(draft) || item.kind !== 'command' || mayHaveHandlers) return undefined;
	if (item.command || item.together || draft.types.size > 0) return undefined;
	return 'this item does nothing. Write "item LABEL: COMMAND", with a space after the colon, or give it a "type".';
}

export const guessRules: readonly ItemRule[] = [
	['type', storesNothing],
	['default', startsUnticked],
	['begin', hasNamelessRow],
	['begin', doesNothing],
	['command', onlyExits],
];
