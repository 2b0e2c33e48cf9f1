import type {ReactElement} from 'react';
import type {Question} from '../../../engine/front-end.js';
import {timeoutReply} from '../../../engine/questions/automatic-reply.js';
import {useCountdown} from '../../hooks/use-countdown.js';
import {useStage} from '../../hooks/use-stage.js';
import type {BoxProps} from '../boxes/box-props.js';
import {BottomBar} from './bottom-bar.js';

/** Counts a question's `timeout` down, and then gives its present value. */
export function Countdown({question, reply}: BoxProps<Question['kind']>): ReactElement {
	const {say} = useStage();
	const {secondsLeft = 0} = useCountdown(question.seconds, () => reply(timeoutReply(question)));
	const notice = {text: say('goes-on', {seconds: secondsLeft}), isAlert: false};
	return <BottomBar notice={notice} hints={[['Any key', 'to-stop-countdown']]} />;
}
