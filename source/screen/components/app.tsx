import {Box} from 'ink';
import type {ReactElement} from 'react';
import {useCommand} from '../hooks/use-command.js';
import {useStage} from '../hooks/use-stage.js';
import {type Scene, type Stage, StageContext} from '../stage.js';
import {ProgressBox} from './boxes/progress-box.js';
import {QuestionBox} from './boxes/question-box.js';
import {ReadingBox} from './boxes/reading-box.js';
import {ErrorBoundary} from './error-boundary.js';
import {MenuView} from './menu-view.js';
import {BottomBar} from './parts/bottom-bar.js';
import {Countdown} from './parts/countdown.js';

function Layers({page, activity, serial, notice, complaint, isTouched}: Scene): ReactElement {
	const {size} = useStage();
	useCommand(activity);
	return (
		<Box width={size.columns} height={size.rows}>
			<MenuView
				page={page}
				notice={notice}
				hasBox={activity.kind !== 'menu' && activity.kind !== 'command'}
				pick={activity.kind === 'menu' ? activity.pick : undefined}
			/>
			{activity.kind === 'question' && <QuestionBox key={serial} question={activity.question} reply={activity.reply} />}
			{activity.kind === 'question' && activity.question.seconds !== undefined && !isTouched && (
				<Countdown key={-serial} question={activity.question} reply={activity.reply} />
			)}
			{activity.kind === 'reading' && <ReadingBox key={serial} command={activity.command} />}
			{activity.kind === 'progress' && <ProgressBox key={serial} command={activity.command} log={activity.log} />}
			{complaint && <BottomBar hints={[]} notice={{text: complaint, isAlert: true}} />}
		</Box>
	);
}

/** The whole screen: the menu, and over it the box of the moment. */
export function App({scene, stage}: {readonly scene: Scene; readonly stage: Stage}): ReactElement {
	return (
		<StageContext value={stage}>
			<ErrorBoundary onError={stage.fail}>
				<Layers {...scene} />
			</ErrorBoundary>
		</StageContext>
	);
}
