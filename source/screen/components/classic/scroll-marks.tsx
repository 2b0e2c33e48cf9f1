import type {ReactElement} from 'react';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import type {PageLayout} from '../../look/classic/page-layout.js';
import {Lines} from '../parts/lines.js';
import {beyond} from '../parts/pick-list.js';

type Props = {readonly layout: PageLayout; readonly left: number; readonly first: number; readonly count: number};

/** Says how much of a list lies above and below. */
export function ScrollMarks({layout: {listTop, listHeight}, left, first, count}: Props): ReactElement {
	const stage = useStage();
	const scheme = useColorScheme();
	const [above, below] = beyond(first, listHeight, count, stage);
	const place = {left, width: stage.size.columns - left, style: scheme.text};
	return (
		<>
			<Lines {...place} top={listTop - 1} lines={[above]} />
			<Lines {...place} top={listTop + listHeight} lines={[below]} />
		</>
	);
}
