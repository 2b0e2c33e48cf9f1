import {explanationOf} from '../../engine/explanation.js';
import type {Command, CommandResult, FrontEnd, Question} from '../../engine/front-end.js';
import type {Item} from '../../menufile/menu.js';
import type {Terminal} from '../../system/terminal.js';
import type {Say} from '../../text/words.js';
import {runCall} from '../calls.js';
import {beginView, type Follower, type Following} from '../follow/follow-view.js';
import {isView} from '../follow/start-view.js';
import {resultWith, startProgress} from '../progress.js';
import {stagingOf} from '../staging.js';
import {beginReading, type SuperviseOptions, supervise} from '../supervise.js';
import {ask, askAcceptance, introduce} from './ask.js';
import {choose} from './choose.js';
import {lineFollower} from './follower.js';
import {LineIo} from './line-io.js';

/** The line-by-line front end, for serial lines and screen readers. */
export function plain(terminal: Terminal, keepsStdout: boolean, say: Say): FrontEnd {
	const io = new LineIo(terminal, say);
	/** The output of the last command, which has been shown already. */
	let shown: string | undefined;
	/** Whether nothing has been asked yet, so that a question is an automatic one. */
	let isFirst = true;
	/** The view whose lines have just been printed as they came. */
	let streamed: Item | undefined;

	function explainOnce({page}: Question): void {
		if (isFirst) io.say(explanationOf(page)?.text);
		isFirst = false;
	}

	function follow(following: Following): Follower {
		const {question} = following;
		explainOnce(question);
		introduce(io, question);
		io.seconds = undefined;
		io.say(question.text, say(question.confirm ? 'plain-cancel' : 'plain-continue'));
		const lines = lineFollower(terminal, following);
		return {
			...lines,
			end(mayStayOpen) {
				lines.end(mayStayOpen);
				if (mayStayOpen) io.say(say('plain-continue'));
				return mayStayOpen;
			},
			close(isDone) {
				lines.close(isDone);
				if (isDone) streamed = question.item;
			},
		};
	}

	async function runWithProgress(command: Command, isQuiet: boolean): Promise<CommandResult> {
		const {title, page, item} = command;
		const job = startProgress(terminal, command, line => job.outputTail.isMirrored || io.say(`  ${line}`));
		const work = page.step?.work ?? [];
		const place = work.length > 1 ? `[${work.findIndex(each => each.item === item) + 1}/${work.length}] ` : '';
		if (!isQuiet) io.say(`${place}${title} ${say('plain-stop')}`);
		const onStopping = (): void => io.say(say('stopping', {title}));
		const result = await supervise(terminal, job, {
			show: () => {},
			delay: 0,
			dropsLateKeys: page.step !== undefined,
			onStopping,
			makeWay: use => use(0),
		});
		const seconds = (process.uptime() - job.log.startedAt).toFixed(1);
		if (result === 0 && place !== '') io.say(`${say('done', {title})}, ${say('seconds', {seconds})}`);
		return resultWith(result, job.log);
	}

	async function runOnTerminal(command: Command, leaves: boolean): Promise<CommandResult> {
		if (leaves && command.script === '') return {status: 0};
		if (command.call) return {status: await runCall(command.call, keepsStdout ? 2 : 1, terminal)};
		return {status: await terminal.handOver(command, {isLeaving: leaves, usesStdout: leaves && !keepsStdout})};
	}

	async function askFailure(question: Question & {readonly kind: 'failure'}) {
		const {item, text, output, ways} = question;
		const isShown = output === undefined || output === shown;
		if (ways.length > 0 || !isShown) return ask(io, {...question, output: isShown ? undefined : output});
		io.say(text);
		if (item?.kind === 'command' && item.pause) await io.pause();
		return '';
	}

	return {
		asker: {
			choose(page) {
				isFirst = false;
				return choose(io, page, terminal.isLocked);
			},
			async ask(question) {
				explainOnce(question);
				if (question.kind === 'view' && streamed && question.item === streamed) {
					io.seconds = question.confirm ? question.seconds : undefined;
					return question.confirm ? askAcceptance(io, question) : '';
				}
				return question.kind === 'failure' ? askFailure(question) : ask(io, question);
			},
			notify: news => io.say(news),
			note: ({title, text}) => io.say(title || undefined, text),
		},
		runner: {
			async run(command, mode) {
				const {where, pause, isQuiet, discardsKeys} = stagingOf(command, mode);
				const ran = await (where === 'captured'
					? runWithProgress(command, isQuiet)
					: runOnTerminal(command, where === 'after-menu'));
				shown = ran.output;
				if (discardsKeys) await terminal.discardKeys();
				// After a failure, `askFailure` pauses instead.
				if (pause === 'always' && ran.status === 0 && !command.call) await io.pause();
				return ran;
			},
			async runTogether(commands) {
				const {runInLinesOn} = await import('../live/lines.js');
				io.say(`${commands.map(({title}) => title).join(', ')} ${say('plain-stop')}`);
				const results = await runInLinesOn(terminal, commands, keepsStdout ? 2 : 1);
				// They would answer the next question unseen.
				await terminal.discardKeys();
				return results;
			},
			begin(command) {
				const show = (): void => io.say(`${say('working', {title: command.title})} ${say('plain-cancel')}`);
				const options: SuperviseOptions = {show, delay: 500, makeWay: use => use(10)};
				if (!isView(command)) return beginReading(terminal, command, options);
				streamed = undefined;
				return beginView(terminal, command, options, follow);
			},
		},
	};
}
