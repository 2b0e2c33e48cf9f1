import {type ReactElement, useMemo} from 'react';
import {cancelWith} from '../../../engine/front-end.js';
import {leavesBox} from '../../../engine/page.js';
import type {PathEntry} from '../../../engine/questions/paths.js';
import {textOf} from '../../../text/line-editor.js';
import {finishPath} from '../../../text/paths.js';
import {plainLine} from '../../../text/sanitize.js';
import type {Say, Word} from '../../../text/words.js';
import {useBoxLayout} from '../../hooks/use-box-layout.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useListWindow} from '../../hooks/use-list-window.js';
import {usePath} from '../../hooks/use-path.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Tones} from '../../look/schemes.js';
import {type BoxProps, proseOf} from '../boxes/box-props.js';
import {Dialog, escapeHints} from './dialog.js';
import {beyond, clickedRow, PickList, placeList} from './pick-list.js';
import {TextField} from './text-field.js';

type Props = BoxProps<'file' | 'directory'> & {readonly filter?: string; readonly whenEmpty: Word};

function rowOf({name, isFolder, isLandmark}: PathEntry, isHighlighted: boolean, say: Say, tones: Tones): string {
	const text = plainLine(name.replace(/[\0-\x1f\x7f-\x9f]/g, '?')) + (isFolder ? '/' : '');
	const note = isLandmark ? tones.dim(name === '.' ? `   ${say('this-folder')}` : `  ${say('parent-folder')}`) : '';
	return (isHighlighted ? tones.active(text) : text) + note;
}

/** A box with a path, and below it what that folder holds. */
export function PathPicker({question, reply, filter, whenEmpty}: Props): ReactElement {
	const stage = useStage();
	const {size, glyphs, say} = stage;
	const {line, entries, problem, cursor, open, handle} = usePath(question, path =>
		reply(finishPath(path, question.home)),
	);
	const {boxTones: tones, look} = useColorScheme();
	const layOut = useBoxLayout(question.page);
	const layout = useMemo(() => {
		const height = look === 'inline' ? 7 : size.rows > 30 ? Math.min(size.rows >> 1, 20) : 9;
		const prose = proseOf(question);
		// A classic box has the filter in its frame.
		const key = look === 'classic' ? 'title' : 'help';
		const both = [prose[key], filter].filter(Boolean).join(` ${glyphs.dot} `);
		return layOut({...prose, [key]: both, width: 56, heightAt: () => height});
	}, [question, filter, glyphs, size, look, layOut]);
	const place = placeList(layout, true);
	const first = useListWindow(entries.length, place.height, Math.max(0, cursor));

	useKeys(key => {
		const clicked = entries[first + (clickedRow(key, place) ?? entries.length)];
		if (leavesBox(key, question.page.step)) reply(cancelWith(question, textOf(line)));
		else if (clicked) open(clicked);
		else handle(key, place.height);
	});

	const note = problem ?? (entries.length === 0 ? say(whenEmpty) : undefined);
	const rows = [
		...entries.slice(first, first + place.height).map((entry, row) => rowOf(entry, first + row === cursor, say, tones)),
		...(note ? [tones.dim(plainLine(note))] : []),
	];
	const enter = entries[cursor]?.isFolder && entries[cursor].name !== '.' ? 'to-open' : 'to-choose';
	const hints = [
		['Enter', enter],
		['Tab', 'to-complete'],
		[glyphs.upDown, 'to-browse'],
		...escapeHints(question.page),
	] as const;
	const footnote = beyond(first, place.height, entries.length, stage).filter(Boolean).join('  ');
	return (
		<Dialog page={question.page} {...{layout, hints, footnote}}>
			<TextField
				line={line}
				left={layout.left}
				top={layout.body.top}
				width={layout.width}
				hasFocus={cursor < 0}
				placeholder={question.placeholder}
			/>
			<PickList {...{layout, place}} rows={rows.map((text, row) => ({text, isHighlighted: first + row === cursor}))} />
		</Dialog>
	);
}
