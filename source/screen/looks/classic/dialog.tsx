import {Box} from 'ink';
import {createContext, type ReactElement, type ReactNode, useContext} from 'react';
import {plainText} from '../../../text/sanitize.js';
import {fit, truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useScreen} from '../../hooks/use-screen.js';
import {borderOf} from '../../widgets/border.js';
import {HintBar} from '../../widgets/hint-bar.js';
import {Line, Lines} from '../../widgets/line.js';
import {NotesContext, textOfNotes} from '../../widgets/note.js';
import type {DialogProps, OptionProps} from '../look.js';
import {IsBehindBoxContext, rowsToKeep} from './behind-box.js';
import {type BoxLayout, layOutBox} from './box-layout.js';

const InnerWidthContext = createContext(0);

type FrameProps = {
	readonly layout: BoxLayout;
	readonly title: string;
	readonly footnote: string;
	readonly children: ReactNode;
};

/** The frame, with a title in its top and a footnote in its bottom. It casts a shadow, or else clears a strip at each side. */
function Frame({
	layout: {outer, hasFrame, paddingX, paddingY, gap},
	title,
	footnote,
	children,
}: FrameProps): ReactElement {
	const {size, glyphs} = useScreen();
	const {plain, text} = useColorScheme();
	const isOnBlack = text?.backgroundColor === 'black';
	const [spareColumns, spareRows] = [size.columns - outer.columns, size.rows - outer.rows];
	const [top, bottom] = [title, footnote].map(
		each => hasFrame && each !== '' && ` ${truncate(each, outer.columns - 6, glyphs.cut)} `,
	);
	return (
		<Box
			flexShrink={0}
			paddingX={isOnBlack ? Math.min(2, spareColumns >> 1) : 0}
			backgroundColor={isOnBlack ? 'black' : undefined}
		>
			{!isOnBlack && spareColumns > 0 && spareRows > 2 && (
				<Box position="absolute" margin={1} width={outer.columns} height={outer.rows} backgroundColor="black" />
			)}
			<Box
				{...{paddingX, paddingY, gap}}
				flexDirection="column"
				width={outer.columns}
				height={outer.rows}
				backgroundColor={plain.backgroundColor}
				borderStyle={hasFrame ? borderOf(glyphs, plain) : undefined}
			>
				{children}
			</Box>
			{top && (
				<Line position="absolute" marginLeft={2} width={widthOf(top)}>
					{top}
				</Line>
			)}
			{bottom && (
				<Line
					position="absolute"
					marginLeft={outer.columns - 2 - widthOf(bottom)}
					marginTop={outer.rows - 1}
					width={widthOf(bottom)}
				>
					{bottom}
				</Line>
			)}
		</Box>
	);
}

/** A framed box in the middle of the screen. */
export function Dialog(props: DialogProps): ReactElement {
	const {page, hints, body, children, buttons, restriction, footnote = '', isAlert} = props;
	const {size, glyphs, say} = useScreen();
	const {alert} = useColorScheme();
	const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(` ${glyphs.dot} `);
	const title = joined(props.title, restriction);
	const heading = [textOfNotes(useContext(NotesContext)), props.heading].filter(Boolean).join('\n\n');
	const layout = layOutBox({...props, title, heading}, size);
	const spareRows = size.rows - 1 - layout.outer.rows;
	const top = useContext(IsBehindBoxContext) ? Math.min(rowsToKeep(page, size), spareRows - 1) : 0;
	// The box is centred in what the padding leaves, so two rows of that move it down by one.
	const paddingTop = Math.max(0, 2 * top - spareRows);
	const step = page.step && say('step', {number: page.step.number, count: page.step.count});
	const section = (lines: readonly string[], isBanner = false): ReactNode =>
		lines.length > 0 && (
			<Box flexDirection="column">
				<Lines
					style={isBanner ? alert : undefined}
					lines={isBanner ? lines.map(line => fit(` ${line}`, layout.width, glyphs.cut)) : lines}
				/>
			</Box>
		);
	return (
		<>
			{/* Yoga rounds half a cell up. The padding and the bar make the box lean left and up instead, as replimenu's does. */}
			<Box
				flexGrow={1}
				flexBasis={0}
				justifyContent="center"
				alignItems="center"
				paddingRight={1}
				paddingTop={paddingTop}
			>
				<Frame layout={layout} title={joined(step, title)} footnote={footnote}>
					{section(layout.heading, isAlert)}
					{layout.body > 0 && (
						<Box ref={body.ref} flexDirection="column" height={layout.body} overflowY="hidden">
							<InnerWidthContext value={layout.width}>{children}</InnerWidthContext>
						</Box>
					)}
					{section(layout.refusal, true)}
					{section(layout.help)}
					{layout.hasButtons && buttons}
				</Frame>
			</Box>
			{size.rows >= 4 && <HintBar bar={{hints}} />}
		</>
	);
}

/** A row of a list in a box. The highlight drops an entry's own colours, which may not show on it. */
export function Option({text, isHighlighted, isContinued}: OptionProps): ReactElement {
	const {glyphs} = useScreen();
	const {plain} = useColorScheme();
	const line = `${isHighlighted && !isContinued ? glyphs.pointer : ' '} ${isHighlighted ? plainText(text) : text}`;
	return <Line style={{...plain, inverse: isHighlighted}}>{fit(line, useContext(InnerWidthContext), glyphs.cut)}</Line>;
}
