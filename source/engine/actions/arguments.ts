import type {Item, Parameter, ParameterItem} from '../../menufile/menu.js';
import {splitWords} from '../../text/shell-quote.js';
import {isYes} from '../../text/truth.js';
import {cancel} from '../front-end.js';
import {askValid, presentValue} from '../questions/ask.js';
import type {Session} from '../session.js';

type Words = string[] | typeof cancel;

const isOption = ({parameter}: ParameterItem): boolean => parameter.options.length > 0;
/** An option without a dash is a runner's variable, given as `NAME=value`. */
const hasDash = ({parameter}: ParameterItem): boolean => parameter.options.some(option => option.startsWith('-'));

/** Sorts typed arguments into the options with their values, and the rest. */
function sort(args: readonly string[], parameters: readonly ParameterItem[]) {
	const sorted = {options: [] as string[], rest: [] as string[], named: new Set<ParameterItem>(), hasDashes: false};
	const words = [...args];
	for (let word = words.shift(); word !== undefined; word = words.shift()) {
		const [spelling = '', value] = word.split('=');
		const item = parameters.find(({parameter}) => parameter.options.includes(spelling));
		if (sorted.hasDashes || !parameters.some(hasDash) || !/^-./.test(word)) sorted.rest.push(word);
		else if (word === '--') sorted.hasDashes = true;
		else sorted.options.push(word, ...(item?.parameter.name && value === undefined ? words.splice(0, 1) : []));
		if (item && !sorted.hasDashes && (hasDash(item) || value !== undefined)) sorted.named.add(item);
	}
	return sorted;
}

function wordsFor({name, options: [option], isMany}: Parameter, value: string): string[] {
	if (name === undefined) return option && isYes(value) ? [option] : [];
	const values = isMany ? (splitWords(value) ?? value.trim().split(/\s+/)) : [value];
	const isJoined = (each: string): boolean => each.startsWith('-') || !option?.startsWith('-');
	return option ? values.flatMap(each => (isJoined(each) ? `${option}=${each}` : [option, each])) : values;
}

/** A task's script and arguments. The runner `task` takes `NAME=VALUE` for a variable only before its `--`. */
export function fitArgumentsToRunner(
	script: string,
	args: readonly string[] = [],
): [script: string, args: readonly string[]] {
	const count = args.concat('').findIndex(word => !/^[A-Za-z_]\w*=/.test(word));
	if (count === 0 || !/(?:^|&& )task .* -- "\$@"$/.test(script)) return [script, args];
	return [script.replace(/ --(?= "\$@"$)/, ''), args.toSpliced(count, 0, '--')];
}

/** The script and the arguments that run an item. */
export const scriptFor = (
	{menu}: Session,
	{command, isFound}: Item & {readonly command: string},
	args?: readonly string[],
): [script: string, args?: readonly string[]] =>
	menu.isTasks || isFound ? fitArgumentsToRunner(command, args) : [command, args];

/** Asks for a parameter that must have a value. One that was given beforehand is only checked. */
async function ask(session: Session, item: ParameterItem): Promise<Words> {
	const isSwitch = item.kind === 'yesno';
	const details = isSwitch ? ({kind: 'confirm'} as const) : ({kind: 'text', password: false, isRepeat: false} as const);
	const needed = item.kind === 'text' ? {...item, field: {...item.field, rules: {notEmpty: true}}} : item;
	const value = session.answers.has(item) ? presentValue(session, item) : '';
	const question = () => askValid(session, needed, details, value);
	const reply = await (session.tasks.request?.isDirect && value !== ''
		? session.questions.autoAnswer(question)
		: question());
	if (reply === cancel || (isSwitch && reply === 'no')) return cancel;
	if (typeof reply === 'string') session.answers.store(item, reply);
	return wordsFor(item.parameter, presentValue(session, item));
}

/**
 * The arguments for an item's command: those that were typed, with its parameters filled in from answers and by asking.
 * An optional parameter is left out, unless a later one needs its place or `spellsOut` is on.
 */
export async function argumentsFor(session: Session, owner: Item, {spellsOut = false} = {}): Promise<Words> {
	const {args = [], hasAllArgs} = session.tasks.request ?? {};
	const {parameters = []} = owner;
	if (hasAllArgs || parameters.length === 0) return [...args];
	const {options, rest, named, hasDashes} = sort(args, parameters);
	const places: string[] = [];
	for (const [index, item] of parameters.entries()) {
		const {parameter} = item;
		const isPlaced = !isOption(item) && rest.length > 0 && (parameter.isMany || !session.answers.has(item));
		const isLaterSet = parameters.slice(index + 1).some(each => !isOption(each) && session.answers.has(each));
		const holdsPlace = !isOption(item) && isLaterSet;
		const hasGap = !isOption(item) && places.length < parameters.slice(0, index).filter(each => !isOption(each)).length;
		const usual = holdsPlace || (spellsOut && !hasGap) ? parameter.default : undefined;
		const known = session.answers.has(item) ? presentValue(session, item) : usual;
		let words: Words = known === undefined ? [] : wordsFor(parameter, known);
		if (named.has(item)) continue;
		if (isPlaced)
			words = parameter.isMany ? [...(session.answers.has(item) ? words : []), ...rest.splice(0)] : rest.splice(0, 1);
		else if (!parameter.isOptional || (holdsPlace && known === undefined)) words = await ask(session, item);
		if (words === cancel) return cancel;
		(isOption(item) ? options : places).push(...words);
	}
	const needsDashes = hasDashes || (parameters.some(isOption) && places.some(word => /^-./.test(word)));
	return [...options, ...(needsDashes ? ['--'] : []), ...places, ...rest];
}
