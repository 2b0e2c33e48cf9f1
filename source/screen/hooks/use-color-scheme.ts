import type {Canvas} from '../look/layout.js';
import type {Scheme} from '../look/schemes.js';
import {useWholeStage} from './use-stage.js';

/** The styles of the present colour scheme. */
export const useColorScheme = (): Scheme => useWholeStage().scheme;

/** The scheme, with all else that the functions in `look/` need to draw a line. */
export const useCanvas = (): Canvas => useWholeStage();
