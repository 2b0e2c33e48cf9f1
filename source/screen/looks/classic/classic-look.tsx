import {Box} from 'ink';
import type {ReactElement} from 'react';
import {useScreen} from '../../hooks/use-screen.js';
import {FullScreen} from '../../widgets/full-screen.js';
import {bracketMarks} from '../glyphs.js';
import {type LayersProps, type Look, LookContext} from '../look.js';
import {modernParts} from '../modern/modern-look.js';
import {Bar, Caption} from './bars.js';
import {IsBehindBoxContext} from './behind-box.js';
import {Dialog, Option} from './dialog.js';
import {MenuPage} from './menu-page.js';
import {Progress} from './progress.js';
import {Heading, Row} from './row.js';
import type {ClassicSchemes} from './schemes.js';

/** replimenu's look: a centred list between two bars, and framed boxes over it. */
export function classicLook({menu: colors, box, backdrop}: ClassicSchemes): Look {
	// The prompt is laid out below the menu, and `flatten` draws it on top.
	function Layers({menu, prompt, automatic}: LayersProps): ReactElement {
		const {rows} = useScreen().size;
		return (
			<Box flexDirection="column" height={prompt ? 2 * rows : rows}>
				<IsBehindBoxContext value={automatic !== undefined}>
					<FullScreen>{menu}</FullScreen>
					{prompt && (
						<LookContext value={inBox}>
							<FullScreen>{prompt}</FullScreen>
						</LookContext>
					)}
				</IsBehindBoxContext>
			</Box>
		);
	}

	const described: Look = {
		...modernParts,
		colors,
		backdrop,
		Caption,
		Bar,
		marks: glyphs => bracketMarks(glyphs.marked),
		emptyValue: () => '',
		hintsAtBackground: false,
		spacesHeadings: false,
		shrinksPreview: false,
		keepsOutput: false,
		hasResultColumn: true,
	};
	const look: Look = {
		...{...described, described, Layers, MenuPage, Row, Heading, Dialog, Option, Progress},
		buttons: {face: (pointer, label) => `[${pointer} ${label}  ]`, isCentred: true},
		tallest: rows => ({items: rows - 4, choices: 24, lines: 8, paths: rows > 30 ? Math.min(rows >> 1, 20) : 9}),
		repeatsInput: false,
		hasPager: false,
		marksFields: false,
		marksPresentChoice: true,
	};
	const inBox: Look = {...look, colors: box};
	return look;
}
