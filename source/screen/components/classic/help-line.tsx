import type {ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import type {Item} from '../../../menufile/menu.js';
import {spaces, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import {Lines} from '../parts/lines.js';

type Props = {readonly page: Page; readonly item?: Item; readonly top?: number};

/** The highlighted item's `help`, centred above the bottom bar. */
export function HelpLine({page, item, top}: Props): ReactElement | null {
	const {size} = useStage();
	const scheme = useColorScheme();
	if (top === undefined || !item?.help) return null;
	const help = page.display.text(item.help).replaceAll('\n', ' ');
	const line = spaces(Math.max(1, (size.columns - widthOf(help)) >> 1)) + help;
	return <Lines top={top} width={size.columns - 1} lines={[line]} style={scheme.text} />;
}
