import type {Item} from '../../menufile/menu.js';
import type {Session} from '../session.js';

const keyOf = ({kind, name, label}: Item): string => JSON.stringify([kind, name, label]);

/** The new items, of which those that were there before are still the same objects: cursors and results point to them. */
function merged(before: readonly Item[], after: readonly Item[]): Item[] {
	const [old, untouched] = [new Set(before), new Set(after)];
	const spare = new Map<string, Item[]>();
	for (const item of before.filter(each => !untouched.has(each))) {
		if (!spare.get(keyOf(item))?.push(item)) spare.set(keyOf(item), [item]);
	}
	return after.map(item => {
		const earlier = old.has(item) ? undefined : spare.get(keyOf(item))?.shift();
		if (!earlier) return item;
		const inner = 'items' in earlier && 'items' in item ? {items: merged(earlier.items, item.items)} : {};
		for (const key of Object.keys(earlier)) Reflect.deleteProperty(earlier, key);
		return Object.assign(earlier, item, inner);
	});
}

/** Finds the tasks again, since one that has run may have changed their files. */
export async function rereadTasks({menu, outline, settings}: Session): Promise<void> {
	const found = await settings.findAgain?.();
	if (!found) return;
	const afterText = menu.isTasks ? found.afterText : menu.afterText;
	Object.assign(menu, {items: merged(menu.items, found.items ?? menu.items), afterText});
	outline.index();
}
