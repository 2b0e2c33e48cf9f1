import type {Outline} from '../engine/outline.js';
import {unnamed} from '../menufile/items.js';
import type {Item, Menu} from '../menufile/menu.js';
import {placesIn} from '../menufile/shared-labels.js';
import {hashOf} from '../system/hash.js';

/** Identifies an item in a later run, even if its name is shared or missing, or the menufile has changed. */
export type Identity = {
	/** A found task's file and name, or else the item's name or label. */
	readonly key: string;
	/** Its submenus and heading. */
	readonly place?: string;
	/** A hash of its label, command and `when`. */
	readonly content?: string;
	/** Where other items had the same key. */
	readonly namesakes?: 'beside' | 'elsewhere';
};

type Source = {readonly menu: Menu; readonly outline: Outline};

const keyOf = (item: Item): string => item.origin ?? (item.name === unnamed ? item.label : item.name);

const contentOf = (item: Item): string =>
	hashOf(JSON.stringify([item.label, 'command' in item ? item.command : item.kind, item.when]));

/** The items that have this key, each with its place. */
function withKey({menu, outline}: Source, key: string): {item: Item; place: string}[] {
	const places = placesIn(menu.items);
	const items = outline.items.filter(item => item.kind !== 'separator' && keyOf(item) === key);
	return items.map(item => ({item, place: JSON.stringify(places.get(item) ?? [])}));
}

export function identityOf(source: Source, item: Item): Identity {
	const key = keyOf(item);
	if (item.isFound) return {key};
	const all = withKey(source, key);
	const place = all.find(each => each.item === item)?.place;
	const others = all.filter(each => each.item !== item);
	const namesakes = others.some(each => each.place === place) ? 'beside' : others[0] && 'elsewhere';
	return {key, place, content: contentOf(item), namesakes};
}

/**
 * Finds the item with this identity, if it still exists. An edited or moved item counts only if no other could be
 * meant.
 */
export function findByIdentity(source: Source, {key, place, content, namesakes}: Identity): Item | undefined {
	const all = withKey(source, key);
	const here = all.filter(each => each.place === place).map(({item}) => item);
	const unchanged = here.find(item => contentOf(item) === content);
	if (unchanged) return unchanged;
	if (here.length === 1 && namesakes !== 'beside') return here[0];
	const only = all.length === 1 && !namesakes ? all[0]?.item : undefined;
	const hasOwnName = only && only.name !== unnamed && !only.isNamedByLabel;
	return only && (hasOwnName || contentOf(only) === content) ? only : undefined;
}
