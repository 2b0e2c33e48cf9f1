import {memo, type ReactElement} from 'react';
import {plainText} from '../../../text/sanitize.js';
import {fit, truncate, widthOf} from '../../../text/width.js';
import type {Say, Word} from '../../../text/words.js';
import {useCanvas} from '../../hooks/use-color-scheme.js';
import type {Canvas} from '../../look/layout.js';
import {toneOf} from '../../look/style.js';
import type {Hint, Notice} from '../../stage.js';
import {Lines} from './lines.js';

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

/** Drops hints until the rest fit: those before the way out, and before `?`, which leads to all the others. */
function within(hints: readonly string[], width: number, separator: string): string {
	const parts = [...hints];
	while (parts.length > 0 && widthOf(parts.join(separator)) > width) {
		parts.splice(parts.length > 3 && plainText(parts.at(-2) ?? '').startsWith('?') ? -3 : -2, 1);
	}
	return parts.join(separator);
}

function classicBar({hints, notice}: Props, {size, scheme, glyphs, say}: Canvas): string {
	const news = notice ? truncate(` ${notice.text} `, size.columns, glyphs.cut) : '';
	const room = size.columns - widthOf(news);
	// On a red bar, the alert's own red would not stand out.
	const alert = scheme.bar.backgroundColor === 'red' ? {...scheme.alert, inverse: true} : scheme.alert;
	const keys = within(
		hints.map(([key, meaning]) => `${keyName(key, say)} ${say(meaning)}`),
		room - 1,
		`  ${glyphs.dot}  `,
	);
	return (
		toneOf(notice?.isAlert ? alert : {...scheme.bar, inverse: !scheme.bar.inverse})(news) +
		toneOf(scheme.bar)(fit(` ${keys}`, room, ''))
	);
}

function modernBar({hints, notice}: Props, {size, scheme: {tones, look}, glyphs, say}: Canvas): string {
	const news = notice?.isAlert ? tones.error(`${glyphs.cross} ${notice.text}`) : tones.accent(notice?.text ?? '');
	const start = (look === 'inline' ? '  ' : ' ') + (news && `${news}  `);
	// Inline, the hints stand right below the question, and must not pass for a part of it.
	const keyTone = look === 'inline' ? tones.dim : String;
	const parts = hints.map(([key, meaning]) => `${keyTone(keyName(key, say))} ${tones.dim(say(meaning))}`);
	// Padded, since a countdown's bar is drawn over a box's.
	return fit(
		start + within(parts, size.columns - 1 - widthOf(start), tones.dim(` ${glyphs.dot} `)),
		size.columns,
		glyphs.cut,
	);
}

/** The keys that work right now, after any news. */
export const BottomBar = memo(
	(props: Props): ReactElement | null => {
		const canvas = useCanvas();
		const {columns, rows} = canvas.size;
		const line = (canvas.scheme.look === 'classic' ? classicBar : modernBar)(props, canvas);
		return rows < 2 ? null : <Lines top={rows - 1} width={columns} lines={[line]} />;
	},
	(one, other) => JSON.stringify(one) === JSON.stringify(other),
);
