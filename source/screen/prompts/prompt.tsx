import {type ReactElement, type ReactNode, useContext, useMemo} from 'react';
import {timeoutReply} from '../../engine/automatic-reply.js';
import {useCountdown} from '../hooks/use-countdown.js';
import {useScreen} from '../hooks/use-screen.js';
import {useUrls} from '../hooks/use-urls.js';
import type {BarProps} from '../looks/look.js';
import {BarOverrideContext} from '../widgets/hint-bar.js';
import {FailurePrompt} from './failure/failure-prompt.js';
import {MessagePrompt} from './message/message-prompt.js';
import {MultilinePrompt} from './multiline/multiline-prompt.js';
import {MultiselectPrompt} from './multiselect/multiselect-prompt.js';
import {PathPrompt} from './path/path-prompt.js';
import {PreviewPrompt} from './preview/preview-prompt.js';
import type {PromptProps} from './props.js';
import {ReviewPrompt} from './review/review-prompt.js';
import {SelectPrompt} from './select/select-prompt.js';
import {TextPrompt} from './text/text-prompt.js';
import {ViewPrompt} from './view/view-prompt.js';
import {YesNoPrompt} from './yes-no/yes-no-prompt.js';

function promptOfKind({question, reply, live}: PromptProps): ReactElement {
	switch (question.kind) {
		case 'message':
			return <MessagePrompt question={question} reply={reply} />;
		case 'yesno':
		case 'confirm':
			return <YesNoPrompt question={question} reply={reply} />;
		case 'text': {
			// The second typing of a `confirm` leaves out the help of the first.
			const asked = question.isRepeat ? {...question, item: undefined, placeholder: undefined} : question;
			const Field = question.multiline ? MultilinePrompt : TextPrompt;
			return <Field question={asked} reply={reply} />;
		}
		case 'select':
			return <SelectPrompt question={question} reply={reply} />;
		case 'multiselect':
			return <MultiselectPrompt question={question} reply={reply} />;
		case 'file':
		case 'directory':
			return <PathPrompt question={question} reply={reply} />;
		case 'view':
			return <ViewPrompt question={question} reply={reply} live={live} />;
		case 'review':
			return <ReviewPrompt question={question} reply={reply} />;
		case 'failure':
			return <FailurePrompt question={question} reply={reply} />;
		case 'preview':
			return <PreviewPrompt question={question} reply={reply} />;
	}
}

/** Counts a question's `timeout` down in the bar, and then gives its present value. */
function Countdown({question, reply, children}: PromptProps & {readonly children: ReactNode}): ReactElement {
	const {say} = useScreen();
	const seconds = useCountdown(question.seconds, () => reply(timeoutReply(question)));
	const counting = useMemo((): BarProps | undefined => {
		if (seconds === undefined) return undefined;
		return {notice: {text: say('goes-on', {seconds}), isAlert: false}, hints: [['Any key', 'to-stop-countdown']]};
	}, [seconds, say]);
	return <BarOverrideContext value={useContext(BarOverrideContext) ?? counting}>{children}</BarOverrideContext>;
}

/** The prompt for each kind of question. */
export function Prompt(props: PromptProps): ReactElement {
	const {kind, page, item, title, text, refusal} = props.question;
	// These kinds scroll their text, and report the URLs of the visible part themselves.
	const scrolls = kind === 'message' || kind === 'yesno' || kind === 'confirm';
	useUrls([scrolls ? '' : text, refusal, page.display.help(item), title]);
	return <Countdown {...props}>{promptOfKind(props)}</Countdown>;
}
