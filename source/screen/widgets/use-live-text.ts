import {useLayoutEffect, useMemo, useState} from 'react';
import type {LiveText, Snapshot} from '../../text/output/live-text.js';
import {linesOf} from '../../text/wrap.js';

// Milliseconds. A flood of output must leave time for keys.
const interval = 50;
// A longer line is broken up, so that wrapping any one line is quick.
const longestLine = 16_000;

/** The lines of a fixed or a growing text. The component renders again as that grows, and no timer runs while it is silent. */
export function useLiveText(text: string | LiveText, opensAt: Snapshot['opensAt']): Snapshot {
	const [changes, setChanges] = useState(0);
	useLayoutEffect(() => {
		if (typeof text === 'string') return;
		let timer: NodeJS.Timeout | undefined;
		const unsubscribe = text.subscribe(() => {
			timer ??= setTimeout(() => {
				timer = undefined;
				setChanges(count => count + 1);
			}, interval);
		});
		return () => {
			clearTimeout(timer);
			unsubscribe();
		};
	}, [text]);
	return useMemo(() => {
		if (typeof text !== 'string') return text.read();
		return {lines: text === '' ? [] : linesOf(text, longestLine), dropped: 0, isLive: false, opensAt};
	}, [text, opensAt, changes]);
}
