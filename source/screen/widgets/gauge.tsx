import {Text} from 'ink';
import type {ReactElement} from 'react';
import {useColorScheme} from '../hooks/use-color-scheme.js';
import {Line} from './line.js';

type Props = {
	readonly percent: number;
	readonly length: number;
	/** The glyphs of the part that is done, and of the rest. */
	readonly full: string;
	readonly empty: string;
	readonly text?: string;
};

/** A bar, its percentage, and a text after it. */
export function Gauge({percent, length, full, empty, text}: Props): ReactElement {
	const {accent, dim} = useColorScheme();
	const cells = Math.max(0, length);
	const filled = Math.round((cells * percent) / 100);
	return (
		<Line>
			<Text {...accent}>{full.repeat(filled)}</Text>
			<Text {...dim}>{empty.repeat(cells - filled)}</Text>
			{`${percent}%`.padStart(5) + (text ? `  ${text}` : '')}
		</Line>
	);
}
