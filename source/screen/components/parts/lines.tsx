import {Transform} from 'ink';
import type {ReactElement} from 'react';
import {truncate} from '../../../text/width.js';
import {useStage} from '../../hooks/use-stage.js';
import {type Style, toneOf} from '../../look/style.js';
import {At} from './at.js';

type Props = {
	readonly left?: number;
	readonly top: number;
	readonly width: number;
	readonly lines: readonly string[];
	readonly style?: Style;
};

/** Lines of text in one style, at a place on the screen. */
export function Lines({left, top, width, lines, style}: Props): ReactElement | null {
	const {glyphs} = useStage();
	if (lines.length === 0 || width < 1) return null;
	const cut = lines.map(line => truncate(line, width, glyphs.cut));
	const text = style ? cut.map(line => toneOf(style)(line)) : cut;
	// One node for all, since each costs Ink and React time on every key.
	return (
		<At left={left} top={top} width={width}>
			<Transform transform={(_, index) => text[index] ?? ''}>{text.map(() => ' ').join('\n')}</Transform>
		</At>
	);
}
