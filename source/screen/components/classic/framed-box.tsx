import type {ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import {fit, spaces, truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Glyphs} from '../../look/glyphs.js';
import type {BoxLayout} from '../../look/layout.js';
import {Lines} from '../parts/lines.js';

type Props = {readonly page: Page; readonly layout: BoxLayout; readonly footnote: string};

function frameLines({frame, hasFrame}: BoxLayout, title: string, footnote: string, glyphs: Glyphs): string[] {
	if (!hasFrame) return new Array<string>(frame.height).fill(spaces(frame.width));
	const {corners, horizontal, vertical, cut} = glyphs;
	const inner = frame.width - 2;
	const inset = (text: string): string => (text === '' ? '' : ` ${truncate(text, inner - 4, cut)} `);
	const rule = (text: string): string => horizontal.repeat(inner - 1 - widthOf(inset(text)));
	return [
		corners[0] + horizontal + inset(title) + rule(title) + corners[1],
		...new Array<string>(frame.height - 2).fill(vertical + spaces(inner) + vertical),
		corners[2] + rule(footnote) + inset(footnote) + horizontal + corners[3],
	];
}

/** A framed box over the menu, with its heading, refusal and help. */
export function FramedBox({page, layout, footnote}: Props): ReactElement {
	const {size, glyphs, say} = useStage();
	const scheme = useColorScheme();
	const {frame, left, width, title, isAlert, heading, refusal, help} = layout;
	const step = page.step && say('step', {number: page.step.number, count: page.step.count});
	const fullTitle = [step, title].filter(Boolean).join(` ${glyphs.dot} `);
	const hasShadow = frame.left + frame.width + 1 <= size.columns && frame.top + frame.height < size.rows - 1;
	const banner = (lines: readonly string[]): string[] => lines.map(line => fit(` ${line}`, width, glyphs.cut));
	const blanks = (count: number): string[] => new Array<string>(frame.height).fill(spaces(count));
	// With no shadow, a clear strip at each side sets the box off from the menu.
	const margin = Math.min(2, frame.left);
	const halo = {left: frame.left - margin, top: frame.top, width: frame.width + 2 * margin};
	return (
		<>
			{scheme.shadow && hasShadow && (
				<Lines
					left={frame.left + 1}
					top={frame.top + 1}
					width={frame.width}
					lines={blanks(frame.width)}
					style={scheme.shadow}
				/>
			)}
			{!scheme.shadow && <Lines {...halo} lines={blanks(halo.width)} style={scheme.text} />}
			<Lines {...frame} lines={frameLines(layout, fullTitle, footnote, glyphs)} style={scheme.box} />
			<Lines
				left={left}
				top={heading.top}
				width={width}
				lines={isAlert ? banner(heading.lines) : heading.lines}
				style={isAlert ? scheme.alert : scheme.box}
			/>
			<Lines left={left} top={refusal.top} width={width} lines={banner(refusal.lines)} style={scheme.alert} />
			<Lines left={left} top={help.top} width={width} lines={help.lines} style={scheme.box} />
		</>
	);
}
