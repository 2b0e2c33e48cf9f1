import {useLayoutEffect} from 'react';
import {urlsIn} from '../../text/output/urls.js';
import {useScreen} from './use-screen.js';

/** Makes sure that the URLs in these texts can be copied: one that the look cuts or breaks is repeated below it. */
export function useUrls(texts: readonly (string | undefined)[]): void {
	const {urls} = useScreen();
	useLayoutEffect(() => {
		const found = texts.flatMap(text => urlsIn(text ?? ''));
		urls.add(found);
		return () => void urls.delete(found);
	});
}
