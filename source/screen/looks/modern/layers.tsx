import {Box, Spacer} from 'ink';
import {createContext, type ReactElement, type ReactNode, useContext, useMemo} from 'react';
import {brWords, explanationOf} from '../../../engine/explanation.js';
import type {Question as Asked} from '../../../engine/front-end.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {FullScreen} from '../../widgets/full-screen.js';
import {HintBar} from '../../widgets/hint-bar.js';
import {NotesContext} from '../../widgets/note.js';
import {type DialogProps, type LayersProps, LookContext} from '../look.js';
import {Question} from './question.js';

/** A confirmation, which a menu's page draws below its list and in place of its hints. */
export const ConfirmationContext = createContext<ReactNode>(undefined);

/** A confirmation's dialog. It takes at most half of the screen. */
function Confirmation({indent, ...props}: DialogProps & {readonly indent: number}): ReactElement {
	const {columns, rows} = useScreen().size;
	const height = Math.min(props.body.height, (rows >> 1) - 3);
	return (
		<>
			<Box flexShrink={0} marginLeft={indent}>
				<Question {...props} body={{...props.body, height}} width={columns - indent - 1} />
			</Box>
			<Spacer />
			<HintBar bar={{hints: props.hints}} />
		</>
	);
}

/** Whether a question needs no more room than a confirmation. */
function isShort(question: Asked, rows: number): boolean {
	const {kind, text} = question;
	const isOneBox = question.kind === 'text' ? !question.multiline : ['message', 'yesno', 'confirm'].includes(kind);
	return isOneBox && text.split('\n').length <= (rows >> 1) - 3;
}

/** `indent` is where the menu's rows start, after the pointer. */
type Props = LayersProps & {readonly indent?: number};

/** Shows the prompt or the menu. Both are shown for a confirmation, and for an automatic box below the menu's `br` text. */
export function Layers({menu, prompt, isConfirmation, automatic, indent = 3}: Props): ReactElement {
	const {columns, rows} = useScreen().size;
	const look = useLook();
	const below = useMemo(
		() => ({...look, Dialog: (props: DialogProps) => <Confirmation {...props} indent={indent} />}),
		[look, indent],
	);
	const notes = useContext(NotesContext);
	const explanation = useMemo(() => automatic && explanationOf(automatic.page), [automatic]);
	const hasTextBehind = automatic && !explanation && isShort(automatic, rows) && brWords(automatic.page).some(Boolean);
	const showsBoth = (isConfirmation || hasTextBehind) && rows >= 12 && columns >= 30;
	return (
		<ConfirmationContext value={showsBoth ? <LookContext value={below}>{prompt}</LookContext> : undefined}>
			<NotesContext value={explanation ? [explanation, ...notes] : notes}>
				<FullScreen>{showsBoth ? menu : (prompt ?? menu)}</FullScreen>
			</NotesContext>
		</ConfirmationContext>
	);
}
