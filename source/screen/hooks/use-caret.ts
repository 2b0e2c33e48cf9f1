import {useLayoutEffect} from 'react';
import {type BoxRef, cornerOf} from './use-room.js';
import {useScreen} from './use-screen.js';

/** Keeps the terminal's own cursor `offset` cells into a box, while there is an offset. */
export function useCaret(box: BoxRef, offset: number | undefined): void {
	const {caret, size} = useScreen();
	useLayoutEffect(() => {
		if (offset === undefined) return;
		caret.locate = () => {
			const {column, row} = cornerOf(box.current, size.rows);
			return {column: column + offset, row};
		};
		return () => {
			caret.locate = undefined;
		};
	});
}
