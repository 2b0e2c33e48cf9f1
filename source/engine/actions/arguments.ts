import type {Item, Parameter, ParameterItem} from '../../menufile/menu.js';
import {literal} from '../../text/markup.js';
import {splitWords} from '../../text/shell-quote.js';
import {isYes} from '../../text/truth.js';
import {cancel, type QuestionDetails} from '../front-end.js';
import {askValid, presentValue} from '../questions/ask.js';
import type {Session} from '../session.js';
import {taskCall} from '../task-call.js';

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

/** The script and the arguments that run an item. */
export const scriptFor = (
	{menu}: Session,
	item: Item & {readonly command: string},
	args?: readonly string[],
): [script: string, args?: readonly string[]] =>
	menu.isTasks || item.isFound ? taskCall(item, args) : [item.command, args];

function questionFor(item: ParameterItem): QuestionDetails {
	const choices = item.parameter.choices?.map(value => ({value, label: literal(value)}));
	if (choices) return {kind: 'select', choices};
	return item.kind === 'yesno' ? {kind: 'confirm'} : {kind: 'text', password: false, isRepeat: false};
}

/** Asks for a parameter that must have a value. One that was given beforehand is only checked. */
async function ask(session: Session, item: ParameterItem): Promise<Words> {
	const isSwitch = item.kind === 'yesno';
	const needed = item.kind === 'text' ? {...item, field: {...item.field, rules: {notEmpty: true}}} : item;
	const value = session.answers.has(item) ? presentValue(session, item) : '';
	const question = () => askValid(session, needed, questionFor(item), value);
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
	const {args = [], hasAllArgs, isDirect} = session.tasks.request ?? {};
	const {parameters = []} = owner;
	if (hasAllArgs || parameters.length === 0) return [...args];
	const {options, rest, named, hasDashes} = sort(args, parameters);
	const places: string[] = [];
	for (const [index, item] of parameters.entries()) {
		const {parameter} = item;
		// On the command line, `--set` fills a place. In the menu, a typed word replaces the answer of an earlier run.
		const isPreset = isDirect && session.answers.has(item);
		const isPlaced = !isOption(item) && rest.length > 0 && (parameter.isMany || !isPreset);
		const isLaterSet = parameters.slice(index + 1).some(each => !isOption(each) && session.answers.has(each));
		const holdsPlace = !isOption(item) && isLaterSet;
		const hasGap = !isOption(item) && places.length < parameters.slice(0, index).filter(each => !isOption(each)).length;
		const usual = holdsPlace || (spellsOut && !hasGap) ? parameter.default : undefined;
		const known = session.answers.has(item) ? presentValue(session, item) : usual;
		let words: Words = known === undefined ? [] : wordsFor(parameter, known);
		if (named.has(item)) continue;
		if (isPlaced) words = parameter.isMany ? [...(isPreset ? words : []), ...rest.splice(0)] : rest.splice(0, 1);
		else if (!parameter.isOptional || (holdsPlace && known === undefined)) words = await ask(session, item);
		if (words === cancel) return cancel;
		(isOption(item) ? options : places).push(...words);
	}
	const needsDashes = hasDashes || (parameters.some(isOption) && places.some(word => /^-./.test(word)));
	return [...options, ...(needsDashes ? ['--'] : []), ...places, ...rest];
}
