import type {ReactElement} from 'react';
import type {Key} from '../../../text/keys.js';
import {plainText} from '../../../text/sanitize.js';
import {fit} from '../../../text/width.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import type {BoxLayout} from '../../look/layout.js';
import {toneOf} from '../../look/style.js';
import type {Stage} from '../../stage.js';
import {Lines} from './lines.js';

/** How a box's body is shared between a field, if there is room or need for one, and a list below it. */
export type ListPlace = {readonly fieldTop?: number; readonly top: number; readonly height: number};

export function placeList({body, backdrop}: BoxLayout, hasField: boolean): ListPlace {
	if (!hasField) return body;
	const above = Math.min(body.height, body.height > 4 && !backdrop ? 2 : 1);
	return {fieldTop: body.top, top: body.top + above, height: body.height - above};
}

/** The row of a list that a click hit, counted from the first visible one. */
export function clickedRow({name, y = -1}: Key, {top, height}: ListPlace): number | undefined {
	return name === 'click' && y >= top && y < top + height ? y - top : undefined;
}

/** How much lies above and below the visible rows. */
export function beyond(
	first: number,
	height: number,
	count: number,
	{glyphs: {up, down}, say}: Pick<Stage, 'glyphs' | 'say'>,
): [above: string, below: string] {
	const below = count - first - height;
	return [
		first > 0 ? `${up} ${say('more', {count: first})}` : '',
		below > 0 ? `${down} ${say('more', {count: below})}` : '',
	];
}

/** A row of a list. A long highlighted entry goes on over further rows. */
export type ListRow = {readonly text: string; readonly isHighlighted: boolean; readonly isContinued?: boolean};

type Props = {readonly layout: BoxLayout; readonly place: ListPlace; readonly rows: readonly ListRow[]};

/** A list inside a box. A classic highlight drops an entry's own colours, which may not show on it. */
export function PickList({layout: {left, width}, place, rows}: Props): ReactElement {
	const {glyphs} = useStage();
	const {look, box, tones} = useColorScheme();
	const lines = rows.slice(0, place.height).map(({text, isHighlighted, isContinued}) => {
		const pointer = isHighlighted && !isContinued ? glyphs.pointer : ' ';
		if (look !== 'classic') return `${tones.accent(pointer)} ${text}`;
		const line = fit(`${pointer} ${isHighlighted ? plainText(text) : text}`, width, glyphs.cut);
		return toneOf(isHighlighted ? {...box, inverse: true} : box)(line);
	});
	return <Lines {...{left, width, lines}} top={place.top} />;
}
