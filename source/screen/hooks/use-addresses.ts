import {useLayoutEffect} from 'react';
import {addressesIn} from '../../text/output/addresses.js';
import {useScreen} from './use-screen.js';

/** Makes sure that the URLs in these texts can be copied: one that the look cuts or breaks is repeated below it. */
export function useAddresses(texts: readonly (string | undefined)[]): void {
	const {addresses} = useScreen();
	useLayoutEffect(() => {
		const found = texts.flatMap(text => addressesIn(text ?? ''));
		addresses.add(found);
		return () => void addresses.delete(found);
	});
}
