// Makes the rows of a page, and says where the cursor goes among them.
import {isMark} from '../../../menufile/items.js';
import type {Block, Item} from '../../../menufile/menu.js';
import type {FieldRow} from '../../field-page.js';
import {isSelectable} from '../../page.js';
import type {Session} from '../../session.js';
import {groupOf, isField} from './contents.js';
import {type Entries, isTypedInRow, isTypedTwice} from './entries.js';

/** What tells a row from the others, while rows come and go. */
export type Spot = Pick<FieldRow, 'item'> & Partial<Pick<FieldRow, 'role'>>;

export function rowsOf(
	session: Session,
	entries: Entries,
	block: Block,
	isVisible: (item: Item) => boolean,
): FieldRow[] {
	const rows = block.items.filter(isVisible).flatMap((item): FieldRow | FieldRow[] => {
		if (!isSelectable(item) || item.kind === 'note') return {item, role: 'label'};
		const group = groupOf(session, item);
		// A radio group's refusal stands below its last button.
		const refusal = group.at(-1) === item ? entries.refusalOf(group[0] ?? item) : undefined;
		if (!isField(item)) return {item, role: 'action', refusal};
		if (isMark(item) || item.kind === 'yesno') return {item, role: 'switch', cycles: item.kind === 'yesno', refusal};
		if (!isTypedInRow(item)) return {item, role: 'box', cycles: item.kind === 'select' && !item.choicesFrom, refusal};
		const first = {item, role: 'text', text: entries.textOf(item, false)} as const;
		if (!isTypedTwice(item)) return {...first, refusal};
		const repeat = {item, role: 'repeat', text: entries.textOf(item, true)} as const;
		return entries.isMismatched(item) ? [first, {...repeat, refusal}] : [{...first, refusal}, repeat];
	});
	return [...rows, {item: block, role: 'continue'}];
}

/** The row of a spot. If that has gone, or cannot have the cursor, it is the next one that can. */
export function indexOf({outline}: Session, rows: readonly FieldRow[], spot: Spot): number {
	const exact = rows.findIndex(({item, role}) => item === spot.item && role === spot.role);
	const isAtOrAfter = ({item, role}: FieldRow): boolean =>
		role === 'continue' || (role !== 'label' && outline.indexOf(item) >= outline.indexOf(spot.item));
	return exact < 0 ? rows.findIndex(isAtOrAfter) : exact;
}

/** The row that lies `distance` rows from a spot, not counting labels. */
export function moved(session: Session, rows: readonly FieldRow[], spot: Spot, distance: number): FieldRow {
	const open = rows.filter(({role}) => role !== 'label');
	const place = indexOf(session, open, spot);
	const hasGone = open[place]?.item !== spot.item;
	const wanted = place + distance - Number(hasGone && distance > 0);
	return open[Math.max(0, Math.min(wanted, open.length - 1))] as FieldRow;
}

/** A radio group is entered at its marked button, so that Enter there changes nothing. */
export function atMarked(session: Session, spot: Spot): Spot {
	const marked = spot.item.kind === 'radio' && groupOf(session, spot.item).find(each => session.variables.isOn(each));
	return marked ? {item: marked} : spot;
}
