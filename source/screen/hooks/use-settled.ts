import {useLayoutEffect, useState} from 'react';
import {useStage} from './use-stage.js';

/**
 * A text that, with `mayLag`, follows `typed` only once the keys that are waiting have been drawn. Any key but a letter
 * makes it catch up first, so what that key does is the same however fast it came.
 */
export function useSettled(typed: string, mayLag: boolean): string {
	const {keys} = useStage();
	const [settled, setSettled] = useState(typed);
	useLayoutEffect(() => {
		if (!mayLag || settled === typed) return;
		const catchUp = (): void => setSettled(typed);
		const timer = setTimeout(catchUp, 1);
		keys.catchUp = catchUp;
		return () => {
			clearTimeout(timer);
			keys.catchUp = undefined;
		};
	}, [keys, mayLag, settled, typed]);
	return mayLag && typed !== '' ? settled : typed;
}
