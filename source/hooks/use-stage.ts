import {useContext} from 'react';
import {type Stage, StageContext} from '../screen/stage.js';

/** The screen's size, its marks, and the way to the terminal. */
export function useStage(): Stage {
	const stage = useContext(StageContext);
	if (!stage) throw new Error('A component was rendered outside <App>.');
	return stage;
}
