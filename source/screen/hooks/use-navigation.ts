import {useRef, useState} from 'react';
import {isSelectable, type Page} from '../../engine/page.js';
import type {Block, Item} from '../../menufile/menu.js';
import {characterOf, type Key} from '../../text/keys.js';
import {distanceOf, nearestOpen} from './use-list-window.js';

export type Navigation = {
	/** The highlighted row, which is always a selectable one; -1 if there is none. */
	readonly cursor: number;
	readonly moveTo: (index: number) => void;
	/** Deals with the keys that move, and tells whether the key was one of them. */
	readonly handle: (key: Key, pageSize: number) => boolean;
};

/** A list's rows. The cursor starts at `firstOwn`. */
type Rows = {readonly items: readonly Item[]; readonly firstOwn: number};

type SavedCursor = {readonly item?: Item; readonly index: number};

const letterDistances: Readonly<Record<string, number>> = {j: 1, k: -1};
const digitPause = 1.5;

const nearest = (items: readonly Item[], from: number, direction: number): number =>
	nearestOpen(items, from, direction, isSelectable);

/** Follows the item rather than its row, since a `when` adds and removes rows. */
function find(items: readonly Item[], {item, index}: SavedCursor): number {
	const found = !item || items[index] === item ? index : items.indexOf(item);
	return nearest(items, found < 0 ? index : found, 1);
}

/** The cursor of each menu and submenu. `numbers` has each row's number. */
export function useNavigation(
	{block, opening, scope}: Page,
	{items, firstOwn}: Rows,
	numbers: readonly number[],
): Navigation {
	const places = useRef(new Map<Block | undefined, SavedCursor>());
	const digits = useRef({typed: '', at: 0});
	const [, setMoves] = useState(0);
	const scopes = useRef(new Map<Block | undefined, number>());
	// Each pick opens its menu at the top.
	if ((scopes.current.get(block) ?? scope) !== scope) places.current.delete(block);
	scopes.current.set(block, scope);
	const cursor = find(items, places.current.get(block) ?? {item: opening?.item, index: firstOwn});
	if (opening?.item || places.current.has(block)) places.current.set(block, {item: items[cursor], index: cursor});

	function moveTo(index: number): void {
		if (index < 0) return;
		places.current.set(block, {item: items[index], index});
		setMoves(moves => moves + 1);
	}

	/** Digits in quick succession make one number, as long as an item has it. */
	function moveToNumber(digit: string, earlier: string): void {
		const typed = [earlier + digit, digit].find(number => Number(number) > 0 && numbers.includes(Number(number)));
		digits.current = {typed: typed ?? '', at: process.uptime()};
		if (typed) moveTo(numbers.indexOf(Number(typed)));
	}

	function handle(key: Key, pageSize: number): boolean {
		const earlier = process.uptime() - digits.current.at < digitPause ? digits.current.typed : '';
		digits.current.typed = '';
		const text = characterOf(key);
		const distance = letterDistances[text] ?? distanceOf(key, pageSize);
		if (distance !== undefined) moveTo(nearest(items, cursor + distance, Math.sign(distance)));
		else if (/^\d$/.test(text)) moveToNumber(text, earlier);
		else return false;
		return true;
	}

	return {cursor, moveTo, handle};
}
