import type {ReactElement} from 'react';
import {FullScreen} from '../../widgets/full-screen.js';
import type {LayersProps, Look} from '../look.js';
import {Bar, Caption} from './bars.js';
import {Dialog} from './dialog.js';
import {MenuPage} from './menu-page.js';
import {Progress} from './progress.js';
import {Option} from './question.js';
import {Heading, Row} from './row.js';

const Layers = ({menu, prompt}: LayersProps): ReactElement => <FullScreen>{prompt ?? menu}</FullScreen>;

/** The default look: left-aligned, without frames, and with one thing on the screen at a time. */
export const modernParts: Omit<Look, 'colors' | 'backdrop'> = {
	...{Layers, Caption, Bar, MenuPage, Row, Heading, Dialog, Option, Progress},
	buttons: {face: (pointer, label) => `${pointer} ${label} `, isCentred: false},
	marksFields: true,
	marksPresentChoice: false,
	tallest: rows => ({items: rows - 6, choices: 24, lines: 8, paths: rows > 30 ? Math.min(rows >> 1, 20) : 9}),
	summarisesFrom: 0,
};
