import type {ReactElement, ReactNode} from 'react';
import type {Page} from '../../../engine/page.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import type {BoxLayout} from '../../look/layout.js';
import type {Hint} from '../../stage.js';
import {FramedBox} from '../classic/framed-box.js';
import {OpenBox} from '../modern/open-box.js';
import {BottomBar} from './bottom-bar.js';

type Props = {
	readonly page: Page;
	readonly layout: BoxLayout;
	readonly hints: readonly Hint[];
	/** Says how much of the body is out of sight, or how long it has run. */
	readonly footnote?: string;
	readonly children?: ReactNode;
};

/** What Esc does in a question's box. */
export function escapeHints({step}: Page): Hint[] {
	return step?.escape === 'none' ? [] : [['Esc', step?.escape === 'back' ? 'to-go-back' : 'to-cancel']];
}

/** A box with its heading, refusal, help and keys, in the present look. Its children draw the body. */
export function Dialog({page, layout, hints, footnote = '', children}: Props): ReactElement {
	const isClassic = useColorScheme().look === 'classic';
	return (
		<>
			<BottomBar hints={hints} />
			{isClassic ? <FramedBox {...{page, layout, footnote}} /> : <OpenBox {...{layout, footnote}} />}
			{children}
		</>
	);
}
