import {useContext} from 'react';
import {type Stage, StageContext} from '../stage.js';

/** The screen's size, its marks, and the way to the terminal. Colours come from `useColorScheme`. */
export const useStage = (): Omit<Stage, 'scheme'> => useWholeStage();

export function useWholeStage(): Stage {
	const stage = useContext(StageContext);
	if (!stage) throw new Error('A component was rendered outside <App>.');
	return stage;
}
