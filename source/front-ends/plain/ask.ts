import {valuesIn} from '../../engine/comparison.js';
import {cancel, type Question, type QuestionOf, type Reply, type Unsent} from '../../engine/front-end.js';
import {finishPath} from '../../engine/paths.js';
import {stars} from '../../engine/secrets.js';
import {plainLine} from '../../text/sanitize.js';
import {isYes, truthOf} from '../../text/truth.js';
import {formatPreview} from '../dry-run.js';
import type {LineIo} from './line-io.js';

async function askYesNo(io: LineIo, prompt: string, startsOnYes: boolean): Promise<Reply> {
	for (;;) {
		const line = await io.read(`${prompt} ${startsOnYes ? '[Y/n]' : '[y/N]'}: `);
		if (line === cancel) return cancel;
		if (line.trim() === '') return startsOnYes ? 'yes' : 'no';
		const truth = truthOf(line.trim());
		if (truth !== undefined) return truth ? 'yes' : 'no';
		io.say('Type y or n, then Enter.');
	}
}

/** An empty line keeps the present value, so `""` stands for no text. */
async function askText(io: LineIo, {text, value}: Question, isSecret: boolean): Promise<Reply | Unsent> {
	const offer = value === '' ? '' : ` [${isSecret ? stars : plainLine(value)}]`;
	const line = await io.read(`${text.replace(/:\s*$/, '')}${offer}: `, {isSecret});
	if (line === cancel && io.lastTyped !== '') return {unsent: io.lastTyped};
	if (line === '""') return '';
	return line === '' ? value : line;
}

async function askChoices(
	io: LineIo,
	{kind, text, choices, value}: QuestionOf<'select' | 'multiselect'>,
): Promise<Reply> {
	const isMany = kind === 'multiselect';
	const present = new Set(isMany ? valuesIn(value) : [value]);
	const numbers = choices.flatMap((choice, index) => (present.has(choice.value) ? index + 1 : []));
	const mark = (isOn: boolean): string => (isMany ? `[${isOn ? 'x' : ' '}] ` : '');
	io.say(
		text,
		choices.map((choice, index) => `  ${index + 1}. ${mark(present.has(choice.value))}${choice.label}`).join('\n'),
	);
	const offer = isMany ? numbers.join(' ') : String(numbers[0] ?? 1);
	for (;;) {
		const line = await io.read(isMany ? `Numbers, or 0 for none [${offer}]: ` : `Number [${offer}]: `);
		if (line === cancel || (choices.length === 0 && !isMany)) return cancel;
		const typed = line.trim() || offer;
		const words = isMany ? typed.split(/[\s,]+/).filter(word => word !== '' && word !== '0') : [typed];
		const picked = new Set(
			words.map(word => choices[Number(word) - 1] ?? choices.find(choice => choice.value === word)),
		);
		if (!picked.has(undefined)) return choices.flatMap(choice => (picked.has(choice) ? choice.value : [])).join('\n');
		io.say(`The numbers go from 1 to ${choices.length}.`);
	}
}

async function acknowledge(io: LineIo, ...lines: string[]): Promise<Reply> {
	io.say(...lines);
	return (await io.read('Press Enter to continue. ', {isSecret: true})) === cancel ? cancel : '';
}

/** Asks a question line by line. */
export async function ask(io: LineIo, question: Question): Promise<Reply | Unsent> {
	const {page, item, text, value, refusal} = question;
	const {step} = page;
	io.step = step;
	const isRepeat = refusal !== undefined || (question.kind === 'text' && question.isRepeat);
	if (step && !isRepeat)
		io.say('', `Step ${step.number} of ${step.count}${step.escape === 'back' ? ' (Esc goes back)' : ''}`);
	io.say(isRepeat ? refusal : page.display.help(item));
	switch (question.kind) {
		case 'yesno':
		case 'confirm':
			return askYesNo(io, text, isYes(value));
		case 'text':
			return askText(io, question, question.password);
		case 'file':
		case 'directory': {
			const path = await askText(io, question, false);
			return typeof path === 'string' ? finishPath(path, question.home) : path;
		}
		case 'select':
		case 'multiselect':
			return askChoices(io, question);
		case 'view':
			if (!question.confirm) return acknowledge(io, text, question.output);
			io.say(text, question.output);
			return askYesNo(io, 'Accept?', isYes(value));
		case 'review':
			io.say(...question.answers.map(([label, answer]) => `  ${label}: ${answer}`));
			return askYesNo(io, text, value !== 'no');
		case 'message':
			return acknowledge(io, text);
		case 'failure':
			return acknowledge(io, text, question.output);
		case 'preview':
			io.say(formatPreview(question).trimEnd());
			return '';
	}
}
