import {isNarrow} from '../../../source/text/width.js';

/** `Intl.Segmenter`, whose tables load only at the first text in which a character may have several code units. */
class Segmenter {
	private real?: Intl.Segmenter;

	constructor(
		private readonly locales?: Intl.LocalesArgument,
		private readonly options?: Intl.SegmenterOptions,
	) {}

	segment(input: string): Iterable<Intl.SegmentData> & Pick<Intl.Segments, 'containing'> {
		const findsGraphemes = (this.options?.granularity ?? 'grapheme') === 'grapheme';
		if (findsGraphemes && isNarrow(input.replace(/[\n\x1b]/g, ''))) {
			const segments = input.split('').map((segment, index) => ({segment, index, input}));
			return Object.assign(segments, {containing: (index = 0) => segments[index]});
		}
		this.real ??= new globalThis.Intl.Segmenter(this.locales, this.options);
		return this.real.segment(input);
	}
}

export {Segmenter as 'Intl.Segmenter'};
