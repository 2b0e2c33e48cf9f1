import {timeoutReply} from '../../engine/automatic-reply.js';
import {cancel, type Question, type QuestionOf, type Reply, type Unsent} from '../../engine/front-end.js';
import {buttonsOf} from '../../engine/questions/buttons.js';
import {typedAnswer} from '../../engine/questions/typed.js';
import {stars} from '../../engine/values/secrets.js';
import type {Block} from '../../menufile/menu.js';
import {plainLine} from '../../text/sanitize.js';
import {truthOf} from '../../text/truth.js';
import {halfWidth} from '../../text/width.js';
import {formatPreview} from '../dry-run.js';
import {askChoices} from './choices.js';
import type {LineIo} from './line-io.js';

/** Asks for a button by its letter or its label. `other` gives the reply for any other line, if there is one. */
async function askButton(
	io: LineIo,
	question: Question,
	prompt: string,
	other?: (line: string) => string | undefined,
): Promise<Reply> {
	const buttons = buttonsOf(question);
	const start = question.kind === 'failure' ? 'quit' : timeoutReply(question);
	const offers = buttons.map(({label, reply, letters}) => {
		const letter = letters.slice(-1);
		const shown = reply === start ? letter.toUpperCase() : letter;
		return question.buttons || question.kind === 'failure' ? `${shown} ${label}` : shown;
	});
	for (;;) {
		const line = await io.read(`${prompt} [${offers.join(offers[0]?.includes(' ') ? ', ' : '/')}]: `.trimStart());
		if (line === cancel && question.kind !== 'failure') return cancel;
		if (line === cancel && buttons.some(({reply}) => reply === 'back')) return 'back';
		if (line === cancel) continue;
		const typed = halfWidth(line).trim().toLowerCase();
		if (typed === '') return start;
		const named = buttons.find(({label, letters}) => [label.toLowerCase(), ...letters].map(halfWidth).includes(typed));
		const truth = truthOf(typed);
		const meant = truth === undefined || question.kind === 'failure' ? undefined : truth ? 'yes' : 'no';
		const reply = named?.reply ?? other?.(typed) ?? meant;
		if (reply !== undefined) return reply;
		io.say(io.word('plain-letter', {letters: buttons.map(({letters}) => letters.slice(-1)).join('/')}));
	}
}

function askReview(io: LineIo, question: QuestionOf<'review'>): Promise<Reply> {
	const {answers, editable, text} = question;
	const numberOf = (index: number): string => (editable.includes(index) ? `${editable.indexOf(index) + 1}. ` : '');
	io.say(...answers.map(([label, answer], index) => `  ${numberOf(index)}${label}: ${answer}`));
	if (editable.length > 0) io.say(io.word('plain-change'));
	return askButton(io, question, text, typed => editable[Number(typed) - 1]?.toString());
}

async function askLines(io: LineIo, {text, value, password}: QuestionOf<'text'>): Promise<Reply> {
	io.say(text, value === '' ? undefined : password ? stars : value, io.word('plain-lines'));
	const lines: string[] = [];
	for (;;) {
		const line = await io.read('> ', {isSecret: password, keepsLines: true});
		if (line === cancel) return cancel;
		if (line === '' && lines.length === 0) return value;
		if (halfWidth(line) === '.') return lines.join('\n');
		lines.push(line);
	}
}

/** An empty line keeps the present value, so `""` stands for no text. */
async function askText(io: LineIo, question: QuestionOf<'text' | 'file' | 'directory'>): Promise<Reply | Unsent> {
	const {text, value, placeholder} = question;
	const isSecret = question.kind === 'text' && question.password;
	const example = placeholder ? ` (${placeholder})` : '';
	const offer = value === '' ? example : ` [${isSecret ? stars : plainLine(value)}]`;
	const line = await io.read(`${text.replace(/:\s*$/, '')}${offer}: `, {isSecret});
	if (line === cancel) return io.lastTyped === '' ? cancel : {unsent: io.lastTyped};
	const answer = typedAnswer(question, line);
	if (line === '""' || answer === '""') return '';
	return answer === '' ? typedAnswer(question, value) : answer;
}

async function acknowledge(io: LineIo, ...lines: (string | undefined)[]): Promise<Reply> {
	io.say(...lines);
	return (await io.pause()) === cancel ? cancel : '';
}

/** Prints the heading and the texts of a page of fields, above the first of its questions. */
function introducePage(io: LineIo, {item, page: {outline, display}}: Question): void {
	const block = item && (outline.isPage(item) ? (item as Block) : outline.parentOf(item));
	if (block && block !== io.block && outline.isPage(block)) {
		const heading = block === item ? '' : display.line(block.caption ?? block.label);
		io.say(...[heading, display.text(block.text ?? ''), display.text(block.afterText ?? '')].filter(Boolean));
	}
	io.block = block;
}

/** Prints what stands above a question, and sets its countdown. */
export function introduce(io: LineIo, question: Question): void {
	const {page, item, refusal} = question;
	const {step} = page;
	io.step = step;
	const isRepeat = refusal !== undefined || (question.kind === 'text' && question.isRepeat);
	if (step && !isRepeat && question.kind !== 'failure') {
		const back = step.escape === 'back' ? ` ${io.word('plain-back')}` : '';
		io.say('', io.word('step', {number: step.number, count: step.count}) + back);
		introducePage(io, question);
	}
	if (question.kind !== 'failure') io.say(question.title, isRepeat ? undefined : page.display.help(item), refusal);
	io.seconds = question.seconds;
	if (question.seconds !== undefined) io.say(io.word('goes-on', {seconds: question.seconds}));
}

export const askAcceptance = (io: LineIo, question: Question): Promise<Reply> =>
	askButton(io, question, `${io.word('accept')}?`);

/** Asks a question line by line. */
export async function ask(io: LineIo, question: Question): Promise<Reply | Unsent> {
	const {text} = question;
	introduce(io, question);
	switch (question.kind) {
		case 'yesno':
		case 'confirm':
			return askButton(io, question, text);
		case 'text':
			return question.multiline ? askLines(io, question) : askText(io, question);
		case 'file':
		case 'directory':
			return askText(io, question);
		case 'select':
		case 'multiselect':
			return askChoices(io, question);
		case 'view':
			if (!question.confirm) return acknowledge(io, text, question.output);
			io.say(text, question.output);
			return askAcceptance(io, question);
		case 'review':
			return askReview(io, question);
		case 'message':
			return acknowledge(io, text);
		case 'failure':
			if (question.ways.length === 0) return acknowledge(io, text, question.output);
			io.say(text, question.output || undefined);
			return askButton(io, question, '');
		case 'preview':
			io.say(formatPreview(question).trimEnd());
			return '';
	}
}
