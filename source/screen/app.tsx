import {type ReactElement, type ReactNode, useMemo, useRef} from 'react';
import type {Note} from '../engine/page.js';
import {ScreenContext, type ScreenServices, type ScreenState} from './context.js';
import {useCommand} from './hooks/use-command.js';
import {useLook} from './hooks/use-look.js';
import {useRefresh} from './hooks/use-refresh.js';
import {TogetherList} from './live/together-list.js';
import {type Look, LookContext} from './looks/look.js';
import {KeyList} from './menu/key-list.js';
import {Menu} from './menu/menu.js';
import {useMenu} from './menu/use-menu.js';
import {FieldPagePrompt} from './prompts/field-page/field-page-prompt.js';
import {ProgressPrompt} from './prompts/progress/progress-prompt.js';
import {Prompt} from './prompts/prompt.js';
import {ReadingPrompt} from './prompts/reading/reading-prompt.js';
import {ErrorBoundary} from './widgets/error-boundary.js';
import {BarOverrideContext, NoticeContext} from './widgets/hint-bar.js';
import {NotesContext, textOfNotes} from './widgets/note.js';

export type AppProps = {readonly state: ScreenState; readonly screen: ScreenServices; readonly look: Look};

const noNotes: readonly Note[] = [];

function promptFor({activity, serial, page}: ScreenState): ReactNode {
	switch (activity.kind) {
		case 'question':
			return <Prompt key={serial} question={activity.question} reply={activity.reply} live={activity.live} />;
		case 'fields': {
			// It stays mounted from one move to the next, and so keeps its scroll position.
			const key = `page ${page.outline.indexOf(activity.fields.block)}`;
			return <FieldPagePrompt key={key} page={page} fields={activity.fields} reply={activity.reply} />;
		}
		case 'reading':
			return <ReadingPrompt key={serial} command={activity.command} />;
		case 'progress':
			return <ProgressPrompt key={serial} command={activity.command} log={activity.log} />;
		default:
			return undefined;
	}
}

function Contents({state}: Pick<AppProps, 'state'>): ReactElement {
	const {Layers} = useLook();
	const {activity, notice, complaint, notes = noNotes} = state;
	const menuNote = activity.kind === 'menu' ? textOfNotes(notes) : '';
	const page = useMemo(() => (menuNote ? state.page.withNote(menuNote) : state.page), [state.page, menuNote]);
	// The menu's state lives here, so that it outlasts every prompt and command.
	const menu = useMenu(page, activity.kind === 'menu' ? activity : {}, state.liveTasks);
	useCommand(activity);
	useRefresh(state);
	// An item that is run by its name has no menu to keep in view.
	const hasShownMenu = useRef(false);
	hasShownMenu.current ||= activity.kind === 'menu';
	const question = activity.kind === 'question' ? activity.question : undefined;
	const confirmed = question?.kind === 'confirm' && question.item;
	const override = useMemo(
		() => (complaint ? {hints: [], notice: {text: complaint, isAlert: true}} : undefined),
		[complaint],
	);
	return (
		<BarOverrideContext value={override}>
			<NotesContext value={activity.kind === 'menu' ? noNotes : notes}>
				<NoticeContext value={page.step && !notice?.isAlert ? notice : undefined}>
					<Layers
						isConfirmation={
							hasShownMenu.current && Boolean(confirmed) && confirmed === menu.live.items[menu.navigation.cursor]
						}
						automatic={hasShownMenu.current || page.step ? undefined : question}
						menu={
							activity.kind === 'together' ? (
								<TogetherList key={state.serial} page={page} activity={activity} />
							) : (
								<Menu page={page} menu={menu} notice={notice} />
							)
						}
						prompt={
							menu.mode === 'keys' ? (
								<KeyList page={page} isLive={menu.live.isLive} close={menu.showList} />
							) : (
								promptFor(state)
							)
						}
					/>
				</NoticeContext>
			</NotesContext>
		</BarOverrideContext>
	);
}

/** The whole screen: the menu, and the prompt of the moment. */
export function App({state, screen, look}: AppProps): ReactElement {
	return (
		<ScreenContext value={screen}>
			<LookContext value={look}>
				<ErrorBoundary onError={screen.fail}>
					<Contents state={state} />
				</ErrorBoundary>
			</LookContext>
		</ScreenContext>
	);
}
