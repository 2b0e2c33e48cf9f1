import {Box, Transform} from 'ink';
import {memo, type ReactElement} from 'react';
import {linesOf} from '../../text/wrap.js';
import {useScreen} from '../hooks/use-screen.js';
import type {Style} from '../looks/style.js';
import {SafeText} from './line.js';

type Props = {readonly text: string; readonly style?: Style; readonly rows?: number};

// Ink starts a row with the space before its first word, if the row above had no room for that space.
const withoutBreakSpace = (row: string, index: number): string =>
	index === 0 ? row : row.replace(/^((?:\x1b\[[\d;]*m)*) /, '$1');

/** A wrapped text, whose lines keep their indent. Only as much as could fill `rows` rows is laid out. */
export const Paragraph = memo(({text, style, rows}: Props): ReactElement | null => {
	const {size} = useScreen();
	if (text === '') return null;
	const most = rows ?? size.rows;
	return (
		<Box flexDirection="column" flexGrow={1}>
			{linesOf(text.slice(0, Math.max(most * size.columns * 4, 4096)))
				.slice(0, most)
				.map((line, index) => (
					<Box
						key={index}
						flexShrink={0}
						minHeight={1}
						paddingLeft={Math.min(line.search(/[^ ]|$/), size.columns >> 2)}
					>
						<Transform transform={withoutBreakSpace}>
							<SafeText style={style}>{line.trimStart()}</SafeText>
						</Transform>
					</Box>
				))}
		</Box>
	);
});
