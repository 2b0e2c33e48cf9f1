import type {Scheme} from '../look/schemes.js';
import {useWholeStage} from './use-stage.js';

/** The styles of the present colour scheme. */
export const useColorScheme = (): Scheme => useWholeStage().scheme;
