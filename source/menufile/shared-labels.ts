import {plainLine, quoted} from '../text/sanitize.js';
import {isBlock, lastResortTitle} from './items.js';
import type {Item, Menu} from './menu.js';

/** The submenus around each item, and last the heading that it stands under. */
export function placesIn(
	items: readonly Item[],
	path: readonly string[] = [],
	places = new Map<Item, readonly string[]>(),
) {
	let place = path;
	for (const item of items) {
		if (item.kind === 'separator') place = item.label ? [...path, item.label] : path;
		places.set(item, place);
		if (isBlock(item)) placesIn(item.items, [...place, item.label || lastResortTitle(item)], places);
	}
	return places;
}

export const describePlace = (place: readonly string[] = []): string =>
	place.length === 0 ? 'at the top' : `in ${quoted(plainLine(place.join(' > ')))}`;

/** The different places of those namesakes that have their name from their label. Two make the name ambiguous. */
export function placesSharing(namesakes: readonly Item[], menu: Menu): string[] {
	const oneLiners = namesakes.filter(item => item.isNamedByLabel);
	if (oneLiners.length < 2) return [];
	const places = placesIn(menu.items);
	return [...new Set(oneLiners.map(item => places.get(item)))].map(describePlace);
}
