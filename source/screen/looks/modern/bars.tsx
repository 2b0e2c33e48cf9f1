import {Box, Text} from 'ink';
import {Fragment, type ReactElement} from 'react';
import {badgeOf} from '../../../engine/pretence.js';
import {widthOf} from '../../../text/width.js';
import {english, plainerEnglish, type Say} from '../../../text/words.js';
import type {Hint, WordedHint} from '../../context.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useScreen} from '../../hooks/use-screen.js';
import {crumbsWithin} from '../../widgets/breadcrumb.js';
import {hintsWithin, inWords} from '../../widgets/hint-bar.js';
import {Line} from '../../widgets/line.js';
import type {BarProps, CaptionProps} from '../look.js';
import type {Style} from '../style.js';

/** The caption, the way to the open submenu, and a note at the right where it has room. */
export function Caption({
	page,
	note = '',
	indent = 1,
	breadcrumb = page.breadcrumb,
}: CaptionProps & {readonly indent?: number; readonly breadcrumb?: readonly string[]}): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {strong, dim, accent} = useColorScheme();
	const word = badgeOf(page.settings);
	const badge = word && size.columns >= 20 ? ` ${say(word)} ` : '';
	const right = widthOf(note) * 2 < size.columns ? note : '';
	const distinct = breadcrumb.filter((crumb, index, all) => crumb !== '' && crumb !== all[index - 1]);
	const crumbs = crumbsWithin(distinct, size.columns - 4 - widthOf(right + (badge && `  ${badge}`)), glyphs);
	return (
		<Box flexShrink={0} height={1} paddingLeft={indent} paddingRight={1}>
			<Line flexShrink={1}>
				{crumbs.map((crumb, index) => (
					<Fragment key={index}>
						{index > 0 && <Text {...dim}> {glyphs.more} </Text>}
						<Text {...strong}>{crumb}</Text>
					</Fragment>
				))}
			</Line>
			{badge && (
				<Line style={{...accent, inverse: true}} marginLeft={2}>
					{badge}
				</Line>
			)}
			{right && (
				<Line style={dim} flexGrow={1} justifyContent="flex-end" paddingLeft={1}>
					{right}
				</Line>
			)}
		</Box>
	);
}

/** A hint in its plainest words, unless the menufile has a word of its own for it. */
function spelledOut(hint: Hint, say: Say): readonly WordedHint[] {
	const [[, word, exact], [key, meaning]] = [hint, inWords(hint, say)];
	if (meaning !== english[word]) return [[key, meaning]];
	return exact ?? [[key, plainerEnglish[word] ?? meaning]];
}

type Props = BarProps & {readonly indent?: string; readonly keyStyle?: Style};

/** Any news, and the keys that work right now. */
export function Bar({hints, notice, width, indent = ' ', keyStyle}: Props): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {accent, error, dim} = useColorScheme();
	const news = notice ? `${notice.isAlert ? `${glyphs.cross} ` : ''}${notice.text}  ` : '';
	const separator = ` ${glyphs.dot} `;
	const shown = hintsWithin(
		hints.flatMap(hint => spelledOut(hint, say)),
		(width ?? size.columns) - 1 - widthOf(indent + news),
		separator,
	);
	return (
		<Line flexShrink={1}>
			{indent}
			<Text {...(notice?.isAlert ? error : accent)}>{news}</Text>
			{shown.map(([key, meaning], index) => (
				<Fragment key={index}>
					<Text {...keyStyle}>{key}</Text> <Text {...dim}>{meaning + (index < shown.length - 1 ? separator : '')}</Text>
				</Fragment>
			))}
		</Line>
	);
}
