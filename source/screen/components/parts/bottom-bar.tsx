import {Text} from 'ink';
import type {ReactElement} from 'react';
import {fit, truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Hint, Notice} from '../../stage.js';
import {At} from './at.js';

type Props = {readonly hints: readonly Hint[]; readonly notice?: Notice};

/** Drops hints until the rest fit: those before the last, which is the way out. */
function hintsWithin(hints: readonly Hint[], width: number, dot: string): string {
	const parts = hints.map(hint => hint.join(' '));
	const line = (): string => ` ${parts.join(`  ${dot}  `)}`;
	while (parts.length > 0 && line().length > width) parts.splice(-2, 1);
	return line();
}

/** The keys that work right now, after any news. */
export function BottomBar({hints, notice}: Props): ReactElement | null {
	const {size, glyphs} = useStage();
	const scheme = useColorScheme();
	if (size.rows < 2) return null;
	const news = notice ? truncate(` ${notice.text} `, size.columns, glyphs.cut) : '';
	const room = size.columns - widthOf(news);
	// On a red bar, the alert's own red would not stand out.
	const alert = scheme.bar.backgroundColor === 'red' ? {...scheme.alert, inverse: true} : scheme.alert;
	return (
		<At top={size.rows - 1} width={size.columns}>
			<Text>
				{notice && <Text {...(notice.isAlert ? alert : {...scheme.bar, inverse: !scheme.bar.inverse})}>{news}</Text>}
				<Text {...scheme.bar}>{fit(hintsWithin(hints, room, glyphs.dot), room, '')}</Text>
			</Text>
		</At>
	);
}
