import {useState} from 'react';
import {characterOf, type Key} from '../../../text/keys.js';
import {clamp, distanceOf} from '../../hooks/use-list-window.js';

export type ReviewRows = {
	/** The highlighted answer; undefined while the buttons have the focus. */
	readonly cursor?: number;
	/** The first visible row. */
	readonly first: number;
	/** Moves or scrolls, and tells whether the key does that. */
	readonly move: (key: Key) => boolean;
};

/** Moves the focus between a review's buttons and its answers. `owner` is the answer that a row belongs to. */
export function useReviewRows(
	rows: readonly {readonly owner: number}[],
	editable: readonly number[],
	height: number,
): ReviewRows {
	const [state, setState] = useState<{cursor?: number; top: number}>({top: 0});
	const {cursor} = state;
	const first = clamp(state.top, 0, rows.length - height);

	function moveTo(owner: number | undefined): void {
		const start = rows.findIndex(row => row.owner === owner);
		const end = rows.findLastIndex(row => row.owner === owner);
		setState({cursor: owner, top: owner === undefined ? first : Math.min(start, Math.max(first, end - height + 1))});
	}

	function move(key: Key): boolean {
		const distance = characterOf(key) === ' ' ? height : distanceOf(key, height);
		if (distance === undefined) {
			if (cursor !== undefined && ['tab', 'left', 'right'].includes(key.name)) moveTo(undefined);
			return cursor !== undefined;
		}
		const place = cursor === undefined ? editable.length : editable.indexOf(cursor);
		const entersOrMoves = cursor === undefined ? distance === -1 && place > 0 : distance > 0 || place > 0;
		if (entersOrMoves) moveTo(editable[clamp(place + distance, 0, editable.length)]);
		else setState({cursor, top: clamp(first + distance, 0, rows.length)});
		return entersOrMoves || cursor !== undefined || rows.length > height;
	}

	return {cursor, first, move};
}
