import {useLayoutEffect, useState} from 'react';
import {useScreen} from './use-screen.js';

/**
 * A text that, with `mayLag`, follows `typed` only once the keys that are waiting have been drawn. Any key but a letter
 * makes it catch up first, so what that key does is the same however fast it came.
 */
export function useSettled(typed: string, mayLag: boolean): string {
	const {keys} = useScreen();
	const [settled, setSettled] = useState(typed);
	useLayoutEffect(() => {
		if (!mayLag || settled === typed) return;
		const timer = setTimeout(() => setSettled(typed), 1);
		const unsubscribe = keys.watch(({name, text}) => {
			if (name === 'text' ? text === ' ' : name !== 'backspace') setSettled(typed);
		});
		return () => {
			clearTimeout(timer);
			unsubscribe();
		};
	}, [keys, mayLag, settled, typed]);
	return mayLag && typed !== '' ? settled : typed;
}
