import type {Scheme} from '../look/schemes.js';
import {useStage} from './use-stage.js';

/** The styles of the present colour scheme. */
export const useColorScheme = (): Scheme => useStage().scheme;
