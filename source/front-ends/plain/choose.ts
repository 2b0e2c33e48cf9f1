import {cancel, type MenuSelection} from '../../engine/front-end.js';
import {isSelectable, type Page} from '../../engine/page.js';
import {hasValue, isBlock} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {halfWidth} from '../../text/width.js';
import type {LineIo} from './line-io.js';

function describe({display, variables}: Page, item: Item): string {
	const mark = {checkbox: variables.isOn(item) ? '[x] ' : '[ ] ', radio: variables.isOn(item) ? '(*) ' : '( ) '};
	const value = hasValue(item) ? display.value(item) : '';
	return [
		item.kind === 'checkbox' || item.kind === 'radio' ? mark[item.kind] : '',
		display.line(item.label),
		isBlock(item) ? '...' : '',
		value && `: ${value}`,
		item.hotkey ? ` (${item.hotkey})` : '',
		item.help ? ` - ${display.text(item.help).replaceAll('\n', ' ')}` : '',
	].join('');
}

/** Lists a menu with a number on every item, and asks for one. */
export async function choose(io: LineIo, page: Page, isLocked: boolean): Promise<MenuSelection> {
	const {items, opening, block} = page;
	io.step = undefined;
	const choices = items.filter(isSelectable);
	const width = String(choices.length).length;
	let number = 0;
	const rows = items.map(item =>
		isSelectable(item) ? `  ${String(++number).padStart(width)}. ${describe(page, item)}` : `  ${describe(page, item)}`,
	);
	io.say(
		'',
		page.breadcrumb.join(' > '),
		page.text || undefined,
		rows.map(row => io.hanging(row, width + 4)).join('\n'),
		page.afterText || undefined,
	);

	const preferred = opening?.item ?? (opening?.seconds === undefined ? undefined : choices[0]);
	const ways = [io.word('plain-number'), block && io.word('plain-up'), !isLocked && io.word('plain-quit')]
		.filter(Boolean)
		.join(', ');
	for (let seconds = preferred && opening?.seconds; ; seconds = undefined) {
		const title = preferred && choices.indexOf(preferred) + 1;
		const offer = title ? ` [${seconds === undefined ? title : io.word('countdown', {title, seconds})}]` : '';
		const line = await io.read(`${ways}${offer}: `, {seconds});
		const typed = line === cancel ? '0' : halfWidth(line).trim();
		if (typed.toLowerCase() === 'q' && !isLocked) return 'quit';
		const byNumber = /^\d+$/.test(typed) ? choices[Number(typed) - 1] : undefined;
		const picked =
			typed === '' ? preferred : (byNumber ?? choices.find(({hotkey = ''}) => halfWidth(hotkey) === typed));
		if (picked) return picked;
		if (typed === '0' && block) return 'back';
		io.say(io.word('plain-range', {count: choices.length}));
	}
}
