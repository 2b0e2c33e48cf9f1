import {Box} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Line} from '../../widgets/line.js';
import {overflowNote} from '../../widgets/overflow.js';
import type {MenuPageProps} from '../look.js';
import {type Columns, ColumnsContext, isHelpCut, measureColumns, widthOfResult} from './columns.js';
import {resultOf} from './row-result.js';

type Measures = {
	readonly columns: Columns;
	/** Whether any item, and the highlighted one, has more help than its row shows. */
	readonly isAnyHelpCut: boolean;
	readonly isCurrentHelpCut: boolean;
};

/** How a menu's rows fit into `width` cells. */
export function useColumns({page, sample, lastNumber, current}: MenuPageProps, width: number): Measures {
	const screen = useScreen();
	const {emptyValue, hasResultColumn, marks} = useLook();
	const blank = emptyValue(screen.say);
	const measures = useMemo(() => {
		const columns = measureColumns(page, {sample, lastNumber, blank}, width, screen, {hasResultColumn, marks});
		return {columns, isAnyHelpCut: sample.some(entry => isHelpCut(page, entry, columns, screen))};
	}, [page, sample, lastNumber, blank, width, screen, hasResultColumn, marks]);
	const taken = current && !hasResultColumn ? widthOfResult(resultOf(page, current.item, screen, false)) : 0;
	return {
		...measures,
		isCurrentHelpCut: current !== undefined && isHelpCut(page, current, measures.columns, screen, taken),
	};
}

type Props = MenuPageProps & {readonly columns: Columns; readonly height: number; readonly belowField: number};

/** The filter's field, the visible rows, and how many more there are. The rows get `height`, or what room there is. */
export function List({field, listRef, children, unseen, columns, height, belowField}: Props): ReactElement {
	const screen = useScreen();
	const {dim} = useColorScheme();
	const note = screen.size.rows >= 8 ? overflowNote(unseen.items, screen) : '';
	return (
		<>
			{field && (
				<Box flexShrink={0} marginBottom={belowField}>
					{field}
				</Box>
			)}
			<Box ref={listRef} flexDirection="column" height={height} minHeight={1} overflowY="hidden">
				<ColumnsContext value={columns}>{children}</ColumnsContext>
			</Box>
			{note && <Line style={dim}>{`  ${note}`}</Line>}
		</>
	);
}
