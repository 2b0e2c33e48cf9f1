import type {ReactElement} from 'react';
import type {Command} from '../../../engine/front-end.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {useSpinner} from '../../hooks/use-spinner.js';

/** Shows that a reading command is taking its time. */
export function ReadingPrompt({command: {page, title}}: {readonly command: Command}): ReactElement {
	const {say} = useScreen();
	const {Dialog} = useLook();
	const heading = `${useSpinner()} ${say('working', {title})}`;
	return <Dialog page={page} heading={heading} body={{width: 0, height: 0}} hints={[['Esc', 'to-cancel']]} isBusy />;
}
