import {useContext} from 'react';
import {type Look, LookContext} from '../looks/look.js';

export function useLook(): Look {
	const look = useContext(LookContext);
	if (!look) throw new Error('A component was rendered outside <App>.');
	return look;
}
