import type {ReactElement} from 'react';
import type {Question} from '../../../engine/front-end.js';
import type {Respond} from '../../stage.js';
import {ConfirmBox} from './confirm-box.js';
import {DirectoryBox} from './directory-box.js';
import {FailureBox} from './failure-box.js';
import {FileBox} from './file-box.js';
import {MessageBox} from './message-box.js';
import {MultilineBox} from './multiline-box.js';
import {MultiselectBox} from './multiselect-box.js';
import {PreviewBox} from './preview-box.js';
import {ReviewBox} from './review-box.js';
import {SelectBox} from './select-box.js';
import {TextBox} from './text-box.js';
import {ViewBox} from './view-box.js';
import {YesNoBox} from './yes-no-box.js';

type Props = {readonly question: Question; readonly reply: Respond};

/** The box for each kind of question. */
export function QuestionBox({question, reply}: Props): ReactElement {
	switch (question.kind) {
		case 'message':
			return <MessageBox question={question} reply={reply} />;
		case 'yesno':
		case 'confirm':
			return <YesNoBox question={question} reply={reply} />;
		case 'text':
			if (question.isRepeat) return <ConfirmBox question={question} reply={reply} />;
			return question.multiline ? (
				<MultilineBox question={question} reply={reply} />
			) : (
				<TextBox question={question} reply={reply} />
			);
		case 'select':
			return <SelectBox question={question} reply={reply} />;
		case 'multiselect':
			return <MultiselectBox question={question} reply={reply} />;
		case 'file':
			return <FileBox question={question} reply={reply} />;
		case 'directory':
			return <DirectoryBox question={question} reply={reply} />;
		case 'view':
			return <ViewBox question={question} reply={reply} />;
		case 'review':
			return <ReviewBox question={question} reply={reply} />;
		case 'failure':
			return <FailureBox question={question} reply={reply} />;
		case 'preview':
			return <PreviewBox question={question} reply={reply} />;
	}
}
