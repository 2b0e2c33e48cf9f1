import {Box} from 'ink';
import {createContext, memo, type ReactElement, useContext} from 'react';
import type {Page} from '../../engine/page.js';
import {widthOf} from '../../text/width.js';
import type {Say, Word} from '../../text/words.js';
import type {Hint, Notice, WordedHint} from '../context.js';
import {useLook} from '../hooks/use-look.js';
import {useScreen} from '../hooks/use-screen.js';
import type {BarProps} from '../looks/look.js';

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

/** What Esc does in a question. */
export function escapeHints({step}: Page): Hint[] {
	return step?.escape === 'none' ? [] : [['Esc', step?.escape === 'back' ? 'to-go-back' : 'to-cancel']];
}

export const inWords = ([key, meaning]: Hint, say: Say): WordedHint => [keyName(key, say), say(meaning)];

/** The hints that fit. The final hint and `?`, which lists all keys, are dropped last. */
export function hintsWithin(hints: readonly WordedHint[], width: number, separator: string): WordedHint[] {
	const kept = [...hints];
	while (kept.length > 0 && widthOf(kept.map(hint => hint.join(' ')).join(separator)) > width) {
		kept.splice(kept.length > 3 && kept.at(-2)?.[0] === '?' ? -3 : -2, 1);
	}
	return kept;
}

/** What the bar shows in place of any hints: a countdown, or why a key did nothing. */
export const BarOverrideContext = createContext<BarProps | undefined>(undefined);

/** News for the bar of a wizard's step. A menu hands its own to the bar. */
export const NoticeContext = createContext<Notice | undefined>(undefined);

/** A row with the keys that work right now, after any news. It is blank without a `bar`. */
export const HintBar = memo(
	({bar, width}: {readonly bar?: BarProps; readonly width?: number}): ReactElement | null => {
		const {Bar} = useLook();
		const shown = useContext(BarOverrideContext) ?? bar;
		const notice = useContext(NoticeContext);
		if (useScreen().size.rows < 2) return null;
		return (
			<Box flexShrink={0} height={1}>
				{bar && shown && <Bar notice={notice} {...shown} width={width} />}
			</Box>
		);
	},
	(one, other) => JSON.stringify(one) === JSON.stringify(other),
);
