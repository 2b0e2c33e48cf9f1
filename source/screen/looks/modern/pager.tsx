import {Box} from 'ink';
import {type ReactElement, useContext, useMemo} from 'react';
import {widthOf} from '../../../text/width.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {HintBar} from '../../widgets/hint-bar.js';
import {Line} from '../../widgets/line.js';
import {Notes, NotesContext} from '../../widgets/note.js';
import {Paragraph} from '../../widgets/paragraph.js';
import type {DialogProps} from '../look.js';
import {Caption} from './bars.js';
import {stepCountOf} from './dialog.js';

/** A rule across the screen, with a note near its right end. */
function Rule({note}: {readonly note?: string}): ReactElement {
	const {size, glyphs} = useScreen();
	const end = note ? ` ${note} ${glyphs.horizontal}` : '';
	const rest = size.columns - 2 - widthOf(end);
	return (
		<Line style={useLook().colors.dim} marginX={1}>
			{rest < 0 ? note : glyphs.horizontal.repeat(rest) + end}
		</Line>
	);
}

/** A text to read, on the whole screen. A short heading joins the caption, so that the text gets its row too. */
export function Pager(props: DialogProps): ReactElement {
	const {page, title, heading = '', help, hints, body, children, buttons, footnote} = props;
	const {size, say} = useScreen();
	const {colors} = useLook();
	const notes = useContext(NotesContext);
	const step = useMemo(() => stepCountOf(page.step?.progress.rows() ?? [], say), [page, say]);
	const isInCaption = !heading.includes('\n') && widthOf(heading) <= Math.min(30, size.columns >> 1);
	const breadcrumb = [...page.breadcrumb, title ?? '', isInCaption ? heading : ''];
	const width = Math.max(1, size.columns - 2);
	return (
		<>
			{size.rows >= 6 && <Caption page={page} note={step} breadcrumb={breadcrumb} />}
			{size.rows >= 8 && (
				<Box flexDirection="column" flexShrink={0} marginLeft={1} width={width}>
					<Notes notes={notes} width={width} rows={size.rows >> 2} />
					{!isInCaption && <Paragraph text={heading} style={colors.strong} rows={size.rows >> 2} />}
					<Paragraph text={help ?? ''} style={colors.dim} rows={2} />
				</Box>
			)}
			{size.rows >= 4 && <Rule note={footnote} />}
			<Box
				ref={body.ref}
				flexDirection="column"
				flexGrow={1}
				flexBasis={1}
				minHeight={1}
				marginLeft={1}
				overflowY="hidden"
			>
				{children}
			</Box>
			{size.rows >= 16 && <Rule />}
			{buttons && (
				<Box flexDirection="column" flexShrink={0} marginLeft={1}>
					{buttons}
				</Box>
			)}
			<HintBar bar={{hints}} />
		</>
	);
}
