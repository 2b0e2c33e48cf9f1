import {useLayoutEffect} from 'react';
import type {Place} from '../stage.js';
import {useStage} from './use-stage.js';

/** Keeps the terminal's own cursor at `place`, while there is one. */
export function useCaret(place: Place | undefined): void {
	const {caret} = useStage();
	useLayoutEffect(() => {
		if (!place) return;
		caret.place = place;
		return () => {
			caret.place = undefined;
		};
	});
}
