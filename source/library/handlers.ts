import {allItems, fieldOf, hasVariable, isBlock, lacksChoices, takesAnswer, unnamed} from '../menufile/items.js';
import type {Item, Menu} from '../menufile/menu.js';
import {Failure} from '../text/failure.js';
import {quoted} from '../text/sanitize.js';
import {didYouMean} from '../text/suggest.js';
import type {Handler, RunOptions} from './options.js';

export type Role = keyof Handler;

/** The placeholder script for a handler. A menufile cannot hold a NUL, so no real command can look like one. */
export const scriptFor = (name: string, role: Role): string => `\0handlers.${name}.${role}()`;

function withValidate(item: Item, validate: string): Item | undefined {
	if ('rules' in item) return {...item, rules: {...item.rules, validate}};
	const field = fieldOf(item);
	const checked = field && {...field, rules: {...field.rules, validate}};
	if (!checked) return undefined;
	if (item.kind === 'text') return {...item, field: checked};
	return 'input' in item ? {...item, input: checked} : undefined;
}

function withRun(item: Item, command: string): Item | undefined {
	// A handler runs as a `progress` step, since a function has no terminal of its own.
	if (item.together) return undefined;
	if (item.kind === 'command') return {...item, kind: 'progress', command};
	if ('command' in item) return {...item, command};
	if (!hasVariable(item) || item.kind === 'computed') return undefined;
	return {...item, onChange: command, default: item.default || (item.kind === 'checkbox' ? 'yes' : '')};
}

function withValue(item: Item, valueFrom: string): Item | undefined {
	if (item.kind === 'computed') return {...item, valueFrom};
	if (item.kind !== 'command' && item.kind !== 'text' && item.kind !== 'yesno') return undefined;
	const isYesOrNo = item.kind === 'yesno' || (item.kind === 'command' && item.confirm === true);
	const isSecret = fieldOf(item)?.password ?? item.once === 'secret';
	return {...item, kind: 'computed', seed: 'set', defaultFrom: undefined, valueFrom, isYesOrNo, isSecret};
}

/** For each role, the function that puts a handler into an item. It returns undefined if the item cannot use that role. */
const roles: Readonly<Record<Role, (item: Item, script: string) => Item | undefined>> = {
	value: withValue,
	run: withRun,
	validate: withValidate,
	default: (item, defaultFrom) => (takesAnswer(item) ? {...item, defaultFrom} : undefined),
	choices: (item, choicesFrom) => ('choices' in item ? {...item, choicesFrom} : undefined),
	onfail: (item, onFail) => (item.kind === 'wizard' ? {...item, onFail} : undefined),
};

function withHandler(item: Item, handler: Handler): Item {
	const given = Object.entries(handler).filter(([, function_]) => function_ !== undefined);
	return given.reduce((result, [role, function_]) => {
		const place = `handlers.${item.name}.${role}`;
		if (!Object.hasOwn(roles, role))
			throw new Failure(`${place} is no kind of handler.${didYouMean(role, Object.keys(roles))}`);
		if (typeof function_ !== 'function') throw new Failure(`${place} must be a function.`);
		const changed = roles[role as Role](result, scriptFor(item.name, role as Role));
		if (!changed) throw new Failure(`${place} would never be called: a ${result.kind} item has no such command.`);
		return changed;
	}, item);
}

/** The menu with its handlers in place of commands. Fails for one that could never be called. */
export function withHandlers(menu: Menu, handlers: NonNullable<RunOptions['handlers']>): Menu {
	const names = new Set(allItems(menu.items).flatMap(({name}) => (name === unnamed ? [] : name)));
	const stray = Object.keys(handlers).find(name => !names.has(name));
	if (stray !== undefined) throw new Failure(`handlers: no item is named ${quoted(stray)}.${didYouMean(stray, names)}`);
	const convert = (item: Item): Item => {
		const handler = Object.hasOwn(handlers, item.name) ? handlers[item.name] : undefined;
		const result = handler ? withHandler(item, handler) : item;
		if (lacksChoices(result)) {
			throw new Failure(`the ${item.kind} ${quoted(item.name)} needs "choices", "choicesfrom" or a choices handler.`);
		}
		return isBlock(result) ? {...result, items: result.items.map(convert)} : result;
	};
	return {...menu, items: menu.items.map(convert)};
}

/** The handlers for a demo. The engine takes a view's `run` for a reading command, and would otherwise call it. */
export const withoutWork = (handlers: NonNullable<RunOptions['handlers']>): NonNullable<RunOptions['handlers']> =>
	Object.fromEntries(
		Object.entries(handlers).map(([name, handler]) => [
			name,
			handler?.run ? {...handler, run: () => 'A demo calls no "run" handler. Give this item a "demo".'} : handler,
		]),
	);
