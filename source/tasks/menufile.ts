import {isBlock, unnamed} from '../menufile/items.js';
import type {Item, Menu} from '../menufile/menu.js';
import {usageOf} from '../menufile/parameters.js';
import {asCode} from '../text/markup.js';

/** `--check` would take these for a mistaken comment, or mistaken quotes. */
const unmistakable = (text?: string): string | undefined => text?.replace(/(?<=\s)#(?=\s)|^(["'])(?=.*\1$)/g, asCode);

function keysOf(item: Item): Record<string, string | false | undefined> {
	const common = {name: item.name !== unnamed && item.name, label: item.label, help: unmistakable(item.help)};
	if (item.kind !== 'command') return common;
	return {
		...common,
		alias: item.aliases?.join(' | '),
		type: item.confirm ? 'ask | pause' : 'pause',
		icaption: item.confirm && item.prompt,
		arguments: item.parameters?.map(({parameter}) => usageOf(parameter)).join(' '),
		command: item.command,
	};
}

function linesOf(item: Item): string[] {
	if (item.kind === 'separator') return ['', `br ${item.label}`.trim()];
	const own = Object.entries(keysOf(item)).flatMap(([key, value]) => (value ? `${key} = ${value}` : []));
	const lines = [...own, ...(isBlock(item) ? item.items.flatMap(linesOf) : [])];
	return ['', `begin ${isBlock(item) ? 'menu' : 'item'}`, ...lines.map(line => line && `  ${line}`), 'end'];
}

/** A task menu as the text of a menufile. */
export function menufileOf({caption, items}: Menu): string {
	const head = [
		'# Open this menu with "inkmenu". After an edit, "inkmenu --check" finds mistakes.',
		`caption = ${caption}`,
		'# Gives the menu a preview, and keys for arguments and for running several tasks.',
		'tasks',
	];
	return `${[...head, ...items.flatMap(linesOf)].join('\n').replace(/^( *br)\n\n(?= *br )/gm, '$1\n')}\n`;
}
