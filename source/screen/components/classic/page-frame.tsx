import {memo, type ReactElement} from 'react';
import type {Page} from '../../../engine/page.js';
import {useColorScheme} from '../../hooks/use-color-scheme.js';
import {useStage} from '../../hooks/use-stage.js';
import type {PageLayout} from '../../look/classic/page-layout.js';
import {Lines} from '../parts/lines.js';
import {CaptionBar} from './caption-bar.js';

type Props = {readonly page: Page; readonly layout: PageLayout};

/** What stands still around the list: the caption, the text and the after-text. */
export const PageFrame = memo(({page, layout}: Props): ReactElement => {
	const width = useStage().size.columns;
	const {text} = useColorScheme();
	return (
		<>
			{layout.hasCaption && <CaptionBar page={page} />}
			<Lines top={layout.textTop} width={width} lines={layout.text} style={text} />
			<Lines top={layout.afterTextTop} width={width} lines={layout.afterText} style={text} />
		</>
	);
});
