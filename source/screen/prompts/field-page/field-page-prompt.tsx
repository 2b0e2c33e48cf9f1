import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {FieldPage, FieldRow, PageReply} from '../../../engine/field-page.js';
import type {Page} from '../../../engine/page.js';
import {unnamed} from '../../../menufile/items.js';
import {textOf} from '../../../text/line-editor.js';
import {wrap} from '../../../text/wrap.js';
import {rowsToReveal, useListWindow} from '../../hooks/use-list-window.js';
import {useLook} from '../../hooks/use-look.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {useUrls} from '../../hooks/use-urls.js';
import {Buttons} from '../../widgets/buttons.js';
import {Line} from '../../widgets/line.js';
import {overflowNote, unseenRows} from '../../widgets/overflow.js';
import {FieldLine} from './field-line.js';
import {gap, layOut} from './layout.js';
import {usePageKeys} from './use-page-keys.js';

/** `page` is newer than that of `fields` once a computed value has arrived. */
type Props = {readonly fields: FieldPage; readonly page: Page; readonly reply: (reply: PageReply) => void};

/** What a row says besides its label: the question that its own box would ask, and its help. */
function helpOf({display}: Page, {item, role}: FieldRow): string {
	if (role === 'continue' || role === 'label') return '';
	const asks = item.label && item.prompt !== item.label && role !== 'action' ? display.text(item.prompt) : '';
	return [asks, display.help(item)].filter(Boolean).join('\n');
}

/** A page of fields, with the help of the one that has the focus, and a button to continue. */
export function FieldPagePrompt({fields, page, reply}: Props): ReactElement {
	const screen = useScreen();
	const {size, say} = screen;
	const {Dialog, colors, marks, marksFields} = useLook();
	const {block, rows, cursor} = fields;
	const {display} = page;
	const room = useRoom();
	const {lines, labels, width} = layOut(fields, room.width, screen, marks(screen.glyphs));

	// The help keeps the same rows for every field, so that nothing moves with the cursor.
	const helps = rows.map(row => wrap(helpOf(page, row), Math.max(2, room.width - gap - 1), 3));
	const tallestHelp = Math.min(Math.max(...helps.map(({length}) => length)), size.rows >= 20 ? 3 : 1);
	const wantedBelow = tallestHelp && tallestHelp + Number(size.rows >= 16);
	const isOnButton = cursor === rows.length - 1;
	// When room is short, the help goes first, then the row above the button, and then the button unless it has the focus.
	const hasButton = room.height > 1 || isOnButton;
	const hasNote = room.height > Math.min(lines.length, 3) + 1;
	const left = Math.max(0, room.height - Number(hasButton) - Number(hasNote));
	const below = left - wantedBelow >= Math.min(lines.length, 4) ? wantedBelow : 0;
	const height = Math.min(left - below, lines.length);

	const start = isOnButton ? lines.length - 1 : lines.findIndex(({owner}) => owner === cursor);
	const [top, bottom] = rowsToReveal(lines, start, ({owner}) => rows[owner]?.role !== 'label');
	const end = lines.findLastIndex(({owner}) => owner === cursor);
	const first = useListWindow(lines.length, height, start, [top, Math.max(bottom, end)]);
	const visible = lines.slice(first, first + height);
	const {line, hints} = usePageKeys({
		fields,
		reply,
		pageSize: height,
		rowAt: key => visible[room.clickedRow(key) ?? -1]?.owner,
	});

	const text = display.text([block.text, block.afterText].filter(Boolean).join('\n')).trim();
	useUrls([text, rows[cursor]?.refusal, helpOf(page, rows[cursor] as FieldRow)]);
	const caption = block.caption ?? (block.label || (block.name === unnamed ? '' : block.name));
	// A box with a frame puts its help at the bottom, too far from the heading.
	const isTextApart = caption !== '' && marksFields;
	return (
		<Dialog
			page={page}
			heading={isTextApart ? display.line(caption) : [display.line(caption), text].filter(Boolean).join('\n')}
			help={isTextApart ? text : undefined}
			body={{ref: room.ref, width, height: lines.length + 2 + wantedBelow}}
			hints={hints}
		>
			<Box flexDirection="column" flexShrink={0} height={height}>
				{visible.map((each, index) => {
					const row = rows[each.owner] as FieldRow;
					const hasFocus = each.owner === cursor;
					return (
						<FieldLine
							key={first + index}
							{...{row, labels, hasFocus}}
							line={each}
							width={room.width}
							edited={hasFocus ? line : undefined}
							placeholder={row.role === 'text' ? display.line(row.item.placeholder ?? '') : undefined}
						/>
					);
				})}
			</Box>
			{hasNote && (
				<Line style={colors.dim} marginLeft={gap}>
					{overflowNote(unseenRows(first, height, lines.length), screen)}
				</Line>
			)}
			{hasButton && (
				<Buttons
					buttons={[{label: say('continue'), reply: '', letters: ''}]}
					chosen={0}
					hasFocus={isOnButton}
					onClick={() => reply({action: 'enter', row: rows.length - 1, typed: line && textOf(line)})}
				/>
			)}
			{below > 0 && (
				<Box flexDirection="column" flexShrink={0} marginTop={below - tallestHelp} marginLeft={gap}>
					{helps[cursor]?.slice(0, tallestHelp).map((part, index) => (
						<Line key={index} style={colors.dim}>
							{part}
						</Line>
					))}
				</Box>
			)}
		</Dialog>
	);
}
