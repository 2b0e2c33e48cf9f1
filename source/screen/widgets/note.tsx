import {Box} from 'ink';
import {createContext, type ReactElement} from 'react';
import type {Note} from '../../engine/page.js';
import {wrap} from '../../text/wrap.js';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {useScreen} from '../hooks/use-screen.js';
import {Line} from './line.js';

/** The notes that stand above the question of the moment. Inline there are none: they are in the history. */
export const NotesContext = createContext<readonly Note[]>([]);

/** Notes as one text, for a place that has no room for their bar. */
export const textOfNotes = (notes: readonly Note[]): string =>
	notes.flatMap(({title, text}) => (title ? [title, text] : text)).join('\n');

type Props = {readonly notes: readonly Note[]; readonly width: number; readonly rows?: number};

/** Notes with a bar at their left, in at most `rows` rows. */
export function Notes({notes, width, rows = 10_000}: Props): ReactElement {
	const {glyphs} = useScreen();
	const {accent, strong} = useColorScheme();
	const rowsOf = (text: string, isTitle: boolean) =>
		text === '' ? [] : wrap(text, Math.max(2, width - 3), rows + 1).map(line => ({line, isTitle}));
	const all = notes.flatMap(({title, text}) => [...rowsOf(title, true), ...rowsOf(text, false)]);
	return (
		<Box flexDirection="column" flexShrink={0}>
			{all.slice(0, rows).map(({line, isTitle}, row) => (
				<Box key={row}>
					<Line style={accent} width={2}>
						{glyphs.vertical}
					</Line>
					<Line style={isTitle ? strong : undefined} flexShrink={1}>
						{row === rows - 1 && all.length > rows ? line + glyphs.cut : line}
					</Line>
				</Box>
			))}
		</Box>
	);
}
