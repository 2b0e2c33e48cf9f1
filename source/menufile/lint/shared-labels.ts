import {quoted} from '../../text/sanitize.js';
import type {Item, Menu} from '../menu.js';
import {describePlace, placesIn} from '../shared-labels.js';

/** The one-line items, without a wizard's steps: nobody runs those by name. */
const oneLinersIn = (items: readonly Item[]): Item[] =>
	items.flatMap(item => (item.kind === 'menu' ? oneLinersIn(item.items) : item.isNamedByLabel ? item : []));

/** A warning for each one-line item whose name an earlier one has too, in another place. */
export function sharedLabelWarnings(menu: Menu): [Item, string][] {
	const places = placesIn(menu.items);
	const firsts = new Map(
		oneLinersIn(menu.items)
			.map((item): [string, Item] => [item.name, item])
			.reverse(),
	);
	return oneLinersIn(menu.items).flatMap((item): [Item, string][] => {
		const place = places.get(firsts.get(item.name) ?? item);
		if (place === places.get(item)) return [];
		const clash = `the name ${quoted(item.name)} is ambiguous, since an item ${describePlace(place)} has this label too`;
		return [[item, `${clash}. To run it by name, change the label, or indent a "name" below it.`]];
	});
}
