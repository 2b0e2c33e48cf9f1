import {Transform} from 'ink';
import type {ReactElement} from 'react';
import {truncate} from '../../../text/width.js';
import {useStage} from '../../hooks/use-stage.js';
import {type Style, styled} from '../../look/style.js';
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
			{/* Ink measures a <Text> and keeps it for ever, which a command's endless output cannot afford. */}
			{lines.map((line, row) => (
				<Transform key={row} transform={() => styled(style, truncate(line, width, glyphs.cut))}>
					{' '}
				</Transform>
			))}
		</At>
	);
}
