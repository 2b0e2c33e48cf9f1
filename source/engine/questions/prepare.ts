import {isMark} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import type {Session} from '../session.js';
import {namesShown, namesShownBy} from '../values/dependencies.js';

/** Reads all that an item's box shows or offers. Resolves to false if the user cancels that. */
export async function readValuesFor(session: Session, item: Item): Promise<boolean> {
	const {outline, settler, defaults, menu, position} = session;
	if (outline.computed.length + outline.withDefaultFrom.length === 0) return true;
	// In a menu, a mark is toggled from the state that the user sees.
	if (isMark(item) && !position.isInWizard) return true;
	const group = item.kind === 'radio' ? (outline.owners.get(item.name) ?? []) : [item];
	const around = outline.pathTo(item).flatMap(block => [block.caption ?? block.label, block.text, block.afterText]);
	const names = [
		...namesShown(menu.caption, ...around),
		...group.flatMap(each => namesShownBy(each, {isOpened: false})),
	];
	return (await defaults.read(item)) && settler.waitFor(names);
}
