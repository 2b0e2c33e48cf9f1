import {Text} from 'ink';
import type {ReactElement} from 'react';
import {fit, truncate, widthOf} from '../../../text/width.js';
import type {Say, Word} from '../../../text/words.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import type {Hint, Notice} from '../../stage.js';
import {At} from './at.js';

type Props = {readonly hints: readonly Hint[]; readonly notice?: Notice};

const keyWords: Readonly<Record<string, Word>> = {
	Enter: 'key-enter',
	Esc: 'key-escape',
	Space: 'key-space',
	Tab: 'key-tab',
	Ctrl: 'key-control',
	'PgUp/PgDn': 'key-pages',
	'Up/Down': 'key-up-down',
	'Left/Right': 'key-left-right',
	'Any key': 'key-any',
	type: 'key-letters',
};

/** A key's name in the menu's language. */
export const keyName = (key: string, say: Say): string =>
	key.replace(/[^-,]{2,}/g, part => (keyWords[part] ? say(keyWords[part]) : part));

/** Drops hints until the rest fit: those before the last, which is the way out. */
function hintsWithin(hints: readonly Hint[], width: number, dot: string, say: Say): string {
	const parts = hints.map(([key, meaning]) => `${keyName(key, say)} ${say(meaning)}`);
	const line = (): string => ` ${parts.join(`  ${dot}  `)}`;
	while (parts.length > 0 && widthOf(line()) > width) parts.splice(-2, 1);
	return line();
}

/** The keys that work right now, after any news. */
export function BottomBar({hints, notice}: Props): ReactElement | null {
	const {size, glyphs, say} = useStage();
	const scheme = useColorScheme();
	if (size.rows < 2) return null;
	const news = notice ? truncate(` ${notice.text} `, size.columns, glyphs.cut) : '';
	const room = size.columns - widthOf(news);
	// On a red bar, the alert's own red would not stand out.
	const alert = scheme.bar.backgroundColor === 'red' ? {...scheme.alert, inverse: true} : scheme.alert;
	return (
		<At top={size.rows - 1} width={size.columns}>
			<Text>
				{notice && <Text {...(notice.isAlert ? alert : {...scheme.bar, inverse: !scheme.bar.inverse})}>{news}</Text>}
				<Text {...scheme.bar}>{fit(hintsWithin(hints, room, glyphs.dot, say), room, '')}</Text>
			</Text>
		</At>
	);
}
