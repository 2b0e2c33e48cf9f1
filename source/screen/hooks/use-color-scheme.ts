import type {ColorScheme} from '../looks/color-schemes.js';
import {useLook} from './use-look.js';

/** The style for each role, as props for Ink's `<Text>`. */
export const useColorScheme = (): ColorScheme => useLook().colors;
