import {Text} from 'ink';
import type {ReactElement} from 'react';
import {useStage} from '../../hooks/use-stage.js';
import type {Style} from '../../look/schemes.js';
import {truncate} from '../../text/width.js';
import {At} from './at.js';

type Props = {
	readonly left?: number;
	readonly top: number;
	readonly width: number;
	readonly lines: readonly string[];
	readonly style: Style;
};

/** Lines of text in one style, at a place on the screen. */
export function Lines({left, top, width, lines, style}: Props): ReactElement | null {
	const {glyphs} = useStage();
	if (lines.length === 0 || width < 1) return null;
	return (
		<At left={left} top={top} width={width}>
			{lines.map((line, index) => (
				<Text key={index} {...style}>
					{truncate(line, width, glyphs.cut) || ' '}
				</Text>
			))}
		</At>
	);
}
