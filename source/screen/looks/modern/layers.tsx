import {Box, Spacer} from 'ink';
import {createContext, type ReactElement, type ReactNode, useMemo} from 'react';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {FullScreen} from '../../widgets/full-screen.js';
import {HintBar} from '../../widgets/hint-bar.js';
import {type DialogProps, type LayersProps, LookContext} from '../look.js';
import {isTall, Question} from './question.js';

/** A confirmation, which a menu's page draws below its list and in place of its hints. */
export const ConfirmationContext = createContext<ReactNode>(undefined);

/** A confirmation's dialog. It takes at most half of the screen. */
function Confirmation(props: DialogProps): ReactElement {
	const {columns, rows} = useScreen().size;
	const height = Math.min(props.body.height, (rows >> 1) - 3);
	return (
		<>
			<Box flexShrink={0} marginLeft={2}>
				<Question {...props} body={{...props.body, height}} width={columns - 3} />
			</Box>
			{isTall(rows) ? <Box height={1} /> : <Spacer />}
			<HintBar bar={{hints: props.hints}} />
		</>
	);
}

/** One thing at a time, except that the menu stays in view above a confirmation. */
export function Layers({menu, prompt, isConfirmation}: LayersProps): ReactElement {
	const {columns, rows} = useScreen().size;
	const look = useLook();
	const below = useMemo(() => ({...look, Dialog: Confirmation}), [look]);
	const showsBoth = isConfirmation && rows >= 12 && columns >= 30;
	return (
		<ConfirmationContext value={showsBoth ? <LookContext value={below}>{prompt}</LookContext> : undefined}>
			<FullScreen>{showsBoth ? menu : (prompt ?? menu)}</FullScreen>
		</ConfirmationContext>
	);
}
