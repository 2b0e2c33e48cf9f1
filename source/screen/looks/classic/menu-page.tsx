import {Box, Spacer} from 'ink';
import {type ReactElement, useContext, useMemo} from 'react';
import {spaces, truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useScreen} from '../../hooks/use-screen.js';
import {HintBar} from '../../widgets/hint-bar.js';
import {Line, Lines} from '../../widgets/line.js';
import {overflowLabels} from '../../widgets/overflow.js';
import type {MenuPageProps} from '../look.js';
import {Caption} from './bars.js';
import {IsBehindBoxContext} from './behind-box.js';
import {ColumnsContext, measureList} from './list-columns.js';
import {layOutPage} from './page-layout.js';

/** A menu as replimenu draws it: one centred block between two bars. */
export function MenuPage({page, listRef, children, unseen, current, bar}: MenuPageProps): ReactElement {
	const screen = useScreen();
	const {size, glyphs} = screen;
	const {text} = useColorScheme();
	const columns = useMemo(() => measureList(page, size.columns), [page, size]);
	const isBehindBox = useContext(IsBehindBoxContext);
	const layout = useMemo(() => layOutPage(page, size, isBehindBox), [page, size, isBehindBox]);
	const left = (size.columns - columns.block) >> 1;
	const [above, below] = overflowLabels(unseen.rows, screen).map(
		label =>
			layout.hasScrollMarks && (
				<Line style={text} marginLeft={left + 2}>
					{label}
				</Line>
			),
	);
	const help = ((bar && page.display.help(current?.item)) || '').replaceAll('\n', ' ');
	const centredHelp = help && spaces(Math.max(1, (size.columns - widthOf(help)) >> 1)) + help;
	return (
		<>
			{layout.hasCaption && <Caption page={page} />}
			<Box flexDirection="column" marginTop={layout.aboveText} marginBottom={layout.aboveList}>
				<Lines style={text} lines={layout.text} />
			</Box>
			{above}
			<Box ref={listRef} flexDirection="column" marginLeft={left} width={columns.block} height={layout.listHeight}>
				<ColumnsContext value={columns}>{children}</ColumnsContext>
			</Box>
			{below}
			<Spacer />
			<Box flexDirection="column" marginBottom={layout.belowAfterText}>
				<Lines style={text} lines={layout.afterText} />
			</Box>
			{layout.hasHelp && <Lines style={text} lines={[truncate(centredHelp, size.columns - 1, glyphs.cut)]} />}
			<HintBar bar={bar} />
		</>
	);
}
