import type {ReactElement} from 'react';
import {useCanvas} from '../../hooks/use-color-scheme.js';
import type {BoxLayout} from '../../look/layout.js';
import {Lines} from '../parts/lines.js';

type Props = {readonly layout: BoxLayout; readonly footnote: string};

/** A question in the default look: no frame, and around it the caption and a wizard's steps. */
export function OpenBox({layout, footnote}: Props): ReactElement {
	const {size, scheme, glyphs} = useCanvas();
	const {tones} = scheme;
	const {frame, left, width, title, isAlert, heading, refusal, help, footnoteTop, backdrop = []} = layout;
	const crossed = (lines: readonly string[]): string[] =>
		lines.map((line, row) => `${row > 0 ? ' ' : glyphs.cross} ${line}`);
	// Inline, the cross hangs in the margin.
	const headings = isAlert && scheme.look !== 'inline' ? crossed(heading.lines) : heading.lines;
	const lines = new Array<string>(frame.height).fill('');
	const put = (top: number, some: readonly string[]): void => void lines.splice(top - frame.top, some.length, ...some);
	if (title) put(frame.top, [tones.active(title)]);
	put(
		heading.top,
		headings.map(line => tones.strong(isAlert ? tones.error(line) : line)),
	);
	put(
		help.top,
		help.lines.map(line => tones.dim(line)),
	);
	put(
		refusal.top,
		crossed(refusal.lines).map(line => tones.error(line)),
	);
	if (footnoteTop !== undefined && footnote !== '') put(footnoteTop, [tones.dim(`  ${footnote}`)]);
	return (
		<>
			<Lines top={0} width={size.columns} lines={backdrop} />
			<Lines {...{left, width, lines}} top={frame.top} />
		</>
	);
}
