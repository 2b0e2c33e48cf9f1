import {literal} from '../text/markup.js';
import {shellWord, splitWords} from '../text/shell-quote.js';
import type {Parameter, ParameterItem} from './menu.js';

const form = /^(\[)?(-[\w|-]+)?=?(?:<([\w-]+)>)?(\.\.\.)?(?:=(.*?))?(\])?$/s;

/** A parameter as the key `arguments` spells it. */
export function usageOf({name, options, isMany, isOptional, default: usual}: Parameter): string {
	const head = [options.join('|'), name && `<${name}>`].filter(Boolean).join('=') + (isMany ? '...' : '');
	const isSpellable = usual !== undefined && !/[\0-\x1f\x7f]/.test(usual);
	return isOptional ? `[${head}${isSpellable ? `=${shellWord(usual)}` : ''}]` : head;
}

function parameterOf(word: string): Parameter | undefined {
	const [, opener, options, name, dots, usual, closer] = form.exec(word) ?? [];
	const isOptional = opener !== undefined;
	if (!(name ?? options) || isOptional !== (closer !== undefined) || (usual !== undefined && !isOptional))
		return undefined;
	return {name, options: options?.split('|') ?? [], isMany: dots !== undefined, isOptional, default: usual};
}

function itemFor(owner: string, parameter: Parameter): ParameterItem {
	const label = parameter.name ?? parameter.options[0]?.replace(/^-+/, '') ?? '';
	const name = `${owner}_${label}`.replace(/\W/g, '_');
	const common = {
		name,
		label,
		prompt: literal(`${owner}: ${label}`),
		default: parameter.default ?? '',
		seed: 'set',
		parameter,
	} as const;
	const field = {password: false, twice: false, rules: {notEmpty: !parameter.isOptional}};
	return parameter.name === undefined
		? {...common, kind: 'yesno', rules: {notEmpty: false}}
		: {...common, kind: 'text', field};
}

/** Reads `<env> [<port>=80] [--force]`. Each parameter is a variable named after its `owner`. Undefined if it is malformed. */
export function parametersOf(owner: string, usage: string): ParameterItem[] | undefined {
	const parameters = splitWords(usage)?.map(parameterOf);
	return parameters?.every(each => each !== undefined) ? parameters.map(each => itemFor(owner, each)) : undefined;
}
