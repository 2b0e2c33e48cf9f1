import {Box} from 'ink';
import {memo, type ReactElement, type ReactNode, useMemo} from 'react';
import type {Page} from '../../../engine/page.js';
import type {Size} from '../../../text/width.js';
import {wrap} from '../../../text/wrap.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {Line, Lines} from '../../widgets/line.js';
import {Paragraph} from '../../widgets/paragraph.js';
import {logoOf} from '../logo.js';

type TextProps = {readonly text: string; readonly indent: number; readonly above?: number; readonly below?: number};

/** A page's `text` or `aftertext`. It is the first to give way when room is short. */
export function PageText({text, indent, above = 0, below = 0}: TextProps): ReactElement | null {
	const {columns} = useScreen().size;
	// The text keeps two cells, for a wide character.
	const left = Math.min(indent, columns >> 1, Math.max(0, columns - 3));
	if (text.trim() === '') return null;
	return (
		<Box flexDirection="column" overflowY="hidden" marginLeft={left} width={Math.min(columns - left - 1, 120)}>
			<Box flexShrink={0} marginTop={above} marginBottom={below}>
				<Paragraph text={text.trimEnd()} />
			</Box>
		</Box>
	);
}

/** How tall each of a page's texts is. The logo, the rule and blank rows must not take their room. */
const textRows = ({text, afterText}: Page, {columns, rows}: Size): number[] =>
	[text, afterText].flatMap(each => wrap(each.trimEnd(), Math.max(2, Math.min(columns - 4, 120)), rows).length || []);

type LogoProps = {readonly page: Page; readonly indent: number; readonly keptRows: number};

/** The menu's logo, if it fits whole beside the page's texts and `keptRows` more. */
export function Logo({page, indent, keptRows}: LogoProps): ReactElement | null {
	const {columns, rows} = useScreen().size;
	const {accent} = useColorScheme();
	if (!page.menu.logo) return null;
	const taken = textRows(page, {columns, rows}).reduce((sum, each) => sum + each + 1, keptRows);
	const lines = logoOf(page, {columns: columns - indent - 1, rows: rows - taken});
	return (
		<Box flexDirection="column" flexShrink={0} marginLeft={indent} marginBottom={Math.sign(lines.length)}>
			<Lines style={accent} lines={lines} />
		</Box>
	);
}

type HeadProps = {
	readonly page: Page;
	readonly note?: string;
	readonly wanted: number;
	readonly gap: number;
	readonly hasRule: boolean;
};

const Head = memo(({page, note, wanted, gap, hasRule}: HeadProps): ReactElement => {
	const {size, glyphs} = useScreen();
	const {Caption, colors} = useLook();
	return (
		<>
			{size.rows >= 5 && <Caption page={page} note={note} />}
			{hasRule && (
				<Line style={colors.dim} marginX={1} marginBottom={gap}>
					{glyphs.horizontal.repeat(Math.max(0, size.columns - 2))}
				</Line>
			)}
			<Logo page={page} indent={3} keptRows={Math.min(wanted, 14) + 6} />
			<PageText text={page.text} indent={page.menu.textIndent + 1} below={gap} />
		</>
	);
});

type Props = Omit<HeadProps, 'gap' | 'hasRule'> & {
	/** The rows that the children get before the texts get any. `wanted` is what they would like. */
	readonly least: number;
	/** The children take only the rows that they need, since something follows them. */
	readonly isSnug?: boolean;
	readonly children: ReactNode;
};

/** The caption, the logo and the texts, around a row of children that takes all the room that is left. */
export function Frame({page, note, least, wanted, isSnug, children}: Props): ReactElement {
	const {size} = useScreen();
	const {columns, rows} = size;
	const texts = useMemo(() => textRows(page, size), [page, size]);
	const spare = rows - 2 - texts.reduce((sum, each) => sum + each, 0);
	const hasRule = spare > Math.min(wanted, least + 2);
	const gap = Number(spare > Math.min(wanted, 11) + 2 + texts.length);
	return (
		<>
			<Head {...{page, note, wanted, gap, hasRule}} />
			<Box
				{...(isSnug
					? {minHeight: Math.min(least, 2)}
					: {flexGrow: 1, flexShrink: 0, flexBasis: Math.max(1, Math.min(least, rows - (hasRule ? 3 : 2) - 2 * gap))})}
				paddingLeft={columns >= 20 ? 1 : 0}
				paddingRight={1}
				marginBottom={isSnug ? 1 : gap}
			>
				{children}
			</Box>
			{!isSnug && <PageText text={page.afterText} indent={page.menu.afterTextIndent + 1} below={gap} />}
		</>
	);
}
