import {Box} from 'ink';
import type {ReactElement} from 'react';
import {badgeOf} from '../../../engine/pretence.js';
import {fit, spaces, truncate, widthOf} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useScreen} from '../../hooks/use-screen.js';
import {crumbsWithin} from '../../widgets/breadcrumb.js';
import {hintsWithin, inWords} from '../../widgets/hint-bar.js';
import {Line} from '../../widgets/line.js';
import type {BarProps, CaptionProps} from '../look.js';

/** The top bar: the caption, and after it the way to the open submenu. */
export function Caption({page}: CaptionProps): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {bar} = useColorScheme();
	const crumbs = crumbsWithin(page.breadcrumb, size.columns - 2, glyphs).join(` ${glyphs.more} `);
	const badge = badgeOf(page.settings);
	const caption = crumbs + (badge ? ` ${glyphs.dot} ${say(badge)}` : '');
	// Spaces fill the bar, since a Box has no inverse for a terminal without colours.
	return (
		<Line style={bar}>{fit(spaces((size.columns - widthOf(caption)) >> 1) + caption, size.columns, glyphs.cut)}</Line>
	);
}

/** The bottom bar: any news, and the keys. */
export function Bar({hints, notice}: BarProps): ReactElement {
	const {size, glyphs, say} = useScreen();
	const {bar = {}, alert} = useColorScheme();
	const news = notice ? truncate(` ${notice.text} `, size.columns, glyphs.cut) : '';
	const room = size.columns - widthOf(news);
	const separator = `  ${glyphs.dot}  `;
	const keys = hintsWithin(
		hints.map(hint => inWords(hint, say)),
		room - 1,
		separator,
	).map(hint => hint.join(' '));
	// On a red bar, the alert's own red would not stand out.
	const alarm = bar.backgroundColor === 'red' ? {...alert, inverse: true} : alert;
	return (
		<Box flexShrink={0}>
			<Line style={notice?.isAlert ? alarm : {...bar, inverse: !bar.inverse}}>{news}</Line>
			<Line style={bar}>{fit(` ${keys.join(separator)}`, room, '')}</Line>
		</Box>
	);
}
