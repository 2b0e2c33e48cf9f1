import real, {type Options} from 'string-width';
import {isNarrow} from '../../../source/text/width.js';
import {remembered} from './remembered.js';

const measured = remembered(text => {
	const bare = text.replace(/\x1b\[(?:\d{1,3}(?:;\d{1,3})*)?m/g, '');
	return isNarrow(bare) ? bare.length : real(text);
});

/** string-width, which then loads only for text that does not take one cell for each code unit. */
export default function stringWidth(text: string, options?: Options): number {
	if (options || typeof text !== 'string') return real(text, options);
	return isNarrow(text) ? text.length : measured(text);
}
