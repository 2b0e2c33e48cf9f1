import {Box} from 'ink';
import type {ReactElement} from 'react';
import {cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import type {PathEntry} from '../../../engine/questions/paths.js';
import {typedAnswer} from '../../../engine/questions/typed.js';
import {textOf} from '../../../text/line-editor.js';
import {plainLine} from '../../../text/sanitize.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useListWindow} from '../../hooks/use-list-window.js';
import {useLook} from '../../hooks/use-look.js';
import {useRoom} from '../../hooks/use-room.js';
import {useScreen} from '../../hooks/use-screen.js';
import {styled} from '../../looks/style.js';
import {escapeHints, inWords} from '../../widgets/hint-bar.js';
import {overflowNote, unseenRows} from '../../widgets/overflow.js';
import {TextField} from '../../widgets/text-field.js';
import {type PromptProps, proseOf, rowsForField} from '../props.js';
import {usePath} from './use-path.js';

/** A path, and below it what that folder holds. A folder that is picked need not exist yet. */
export function PathPrompt({question, reply}: PromptProps<'file' | 'directory'>): ReactElement {
	const screen = useScreen();
	const {size, glyphs, say} = screen;
	const look = useLook();
	const {Dialog, Option, colors} = look;
	const {page, kind, filter, placeholder} = question;
	const {line, entries, problem, cursor, open, handle} = usePath(question, path => reply(typedAnswer(question, path)));
	const room = useRoom();
	const above = rowsForField(look, room.height);
	const height = room.height - above;
	const first = useListWindow(entries.length, height, Math.max(0, cursor));
	const visible = entries.slice(first, first + height);

	useKeys(
		key => {
			const clicked = visible[(room.clickedRow(key) ?? -1) - above];
			if (leavesBox(key, page.step)) reply(cancelWith(question, textOf(line)));
			else if (clicked) open(clicked);
			else handle(key, height);
		},
		{takesWords: true},
	);

	function textOfEntry({name, isFolder, isLandmark}: PathEntry, isHighlighted: boolean): string {
		const text = plainLine(name.replace(/[\0-\x1f\x7f-\x9f]/g, '?')) + (isFolder ? '/' : '');
		const note = name === '.' ? `   ${say('this-folder')}` : `  ${say('parent-folder')}`;
		return styled(isHighlighted ? colors.active : {}, text) + (isLandmark ? styled(colors.dim, note) : '');
	}

	const note = problem ?? (entries.length === 0 && say(kind === 'file' ? 'no-file' : 'new-folder'));
	const enter = entries[cursor]?.isFolder && entries[cursor].name !== '.' ? 'to-open' : 'to-choose';
	const accept = cursor < 0 ? [inWords(['Enter', 'to-accept'], say)] : undefined;
	return (
		<Dialog
			{...proseOf(question)}
			restriction={kind === 'file' ? plainLine(filter ?? '') : undefined}
			body={{ref: room.ref, width: 56, height: look.tallest(size.rows, entries.length).paths}}
			hints={[['Enter', enter, accept], ['Tab', 'to-complete'], [glyphs.upDown, 'to-browse'], ...escapeHints(page)]}
			footnote={overflowNote(unseenRows(first, height, entries.length), screen)}
		>
			<Box flexShrink={0} height={above}>
				<TextField line={line} width={room.width} hasFocus={cursor < 0} placeholder={placeholder} />
			</Box>
			{visible.map((entry, row) => (
				<Option key={row} text={textOfEntry(entry, first + row === cursor)} isHighlighted={first + row === cursor} />
			))}
			{note && visible.length < height && <Option text={styled(colors.dim, plainLine(note))} isHighlighted={false} />}
		</Dialog>
	);
}
