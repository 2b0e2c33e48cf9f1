import {Box, Text} from 'ink';
import {type ReactElement, useContext} from 'react';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Line} from '../../widgets/line.js';
import {Notes, NotesContext} from '../../widgets/note.js';
import {Paragraph} from '../../widgets/paragraph.js';
import type {DialogProps, OptionProps} from '../look.js';
import type {Style} from '../style.js';

export const widestProse = 76;

/** A paragraph with a cross hanging at its left. */
function Crossed({text, style}: {readonly text: string; readonly style: Style}): ReactElement {
	const {glyphs, size} = useScreen();
	return (
		<Box flexShrink={0}>
			{size.columns >= 12 && (
				<Line style={style} width={2}>
					{glyphs.cross}
				</Line>
			)}
			<Paragraph text={text} style={style} />
		</Box>
	);
}

type Props = DialogProps & {
	/** The width that it may take. */
	readonly width: number;
	/** A compact question has no blank rows, and leaves the cross of an alert to its parent. */
	readonly isCompact?: boolean;
};

/** A question's parts, from the title down to the buttons. The body shrinks first, and then the texts above it. */
export function Question(props: Props): ReactElement {
	const {title, heading, refusal, body, children, buttons, footnote, isAlert, isCompact} = props;
	const {size, glyphs} = useScreen();
	const {active, strong, dim, error} = useColorScheme();
	const width = Math.min(props.width, Math.max(body.width, widestProse));
	const prose = Math.min(width, widestProse);
	const notes = useContext(NotesContext);
	const isRoomy = !isCompact && size.rows >= 12;
	const helpText = [props.help, props.restriction].filter(Boolean).join(` ${glyphs.dot} `);
	const help = <Paragraph text={helpText} style={dim} rows={3} />;
	const headingStyle = isAlert ? {...strong, ...error} : strong;
	return (
		<Box flexDirection="column" flexShrink={0} width={width} overflowY="hidden">
			{notes.length > 0 && size.rows >= 8 && (
				<Box flexShrink={0} marginBottom={Number(size.rows >= 16)}>
					<Notes notes={notes} width={prose} rows={Math.max(size.rows >> 2, size.rows - 15)} />
				</Box>
			)}
			{title && size.rows >= 10 && <Line style={active}>{title}</Line>}
			{heading && (
				<Box flexDirection="column" width={prose} minHeight={Number(size.rows > 3)} overflowY="hidden">
					<Box flexDirection="column" flexShrink={0} marginBottom={Number(isRoomy && body.height > 0)}>
						{isAlert && !isCompact ? (
							<Crossed text={heading} style={headingStyle} />
						) : (
							<Paragraph text={heading} style={headingStyle} />
						)}
						{help}
					</Box>
				</Box>
			)}
			<Box
				ref={body.ref}
				flexDirection="column"
				flexShrink={1000}
				height={Math.min(body.height, size.rows)}
				minHeight={Math.min(body.height, 4, Math.max(1, size.rows - 8))}
				overflowY="hidden"
			>
				{children}
			</Box>
			<Box flexDirection="column" flexShrink={0} width={prose}>
				{/* A yes-or-no question stands in the body, so its help goes below the body. */}
				{!heading && size.rows >= 10 && help}
				{refusal && <Crossed text={refusal} style={error} />}
			</Box>
			{(footnote ? size.rows >= 8 : isRoomy && (buttons || size.rows >= 16)) && (
				<Line style={dim}>{`  ${footnote ?? ''}`}</Line>
			)}
			{buttons}
		</Box>
	);
}

/** A row of a list in a question. */
export function Option({text, isHighlighted, isContinued}: OptionProps): ReactElement {
	const {pointer} = useScreen().glyphs;
	return (
		<Line>
			<Text {...useColorScheme().accent}>{isHighlighted && !isContinued ? pointer : ' '}</Text> {text}
		</Line>
	);
}
