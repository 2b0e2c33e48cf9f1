import {timeoutReply, wayOnFromEmpty} from '../../engine/automatic-reply.js';
import {cancel, type QuestionOf, type Reply} from '../../engine/front-end.js';
import {choiceRefusal} from '../../engine/questions/validate.js';
import {valuesIn} from '../../menufile/comparison.js';
import {halfWidth} from '../../text/width.js';
import type {LineIo} from './line-io.js';

/** Says that a list has nothing to choose from, and what Enter does then. */
async function leaveEmpty(io: LineIo, question: QuestionOf<'select' | 'multiselect'>): Promise<Reply> {
	const wayOn = question.kind === 'multiselect' ? 'continue' : wayOnFromEmpty(question);
	const leaving = question.page.step?.escape === 'back' ? 'to-go-back' : 'to-cancel';
	const way = wayOn === 'continue' ? 'to-continue' : (wayOn ?? leaving);
	if (question.refusal !== io.word('no-choices')) io.say(io.word('no-choices'));
	const line = await io.read(`${io.word('key-enter')}: ${io.word(way)} `, {isSecret: true});
	return line !== cancel && wayOn === 'continue' ? '' : cancel;
}

/** Lists the choices with numbers, and asks for one or several. */
export async function askChoices(io: LineIo, question: QuestionOf<'select' | 'multiselect'>): Promise<Reply> {
	const {kind, text, choices, value} = question;
	const isMany = kind === 'multiselect';
	const present = new Set(isMany ? valuesIn(value) : [timeoutReply(question)]);
	const rows = choices.flatMap(({value: own, label, help, disabled, group}, index) => {
		const mark = isMany ? `[${present.has(own) ? 'x' : ' '}] ` : '';
		const row = `  ${index + 1}. ${mark}${label}${help ? ` - ${help}` : ''}${disabled ? ` (${disabled})` : ''}`;
		return group !== undefined && group !== choices[index - 1]?.group ? [`  ${group}`, row] : row;
	});
	io.say(text, rows.join('\n') || undefined);
	if (choices.every(choice => choice.disabled)) return leaveEmpty(io, question);
	const numbers = choices.flatMap((choice, index) => (present.has(choice.value) && !choice.disabled ? index + 1 : []));
	const offer = isMany ? numbers.join(' ') : String(numbers[0] ?? 1);
	for (;;) {
		const line = await io.read(`${io.word(isMany ? 'plain-numbers' : 'plain-number')} [${offer}]: `);
		if (line === cancel) return cancel;
		const typed = line.trim() || offer;
		const words = isMany ? typed.split(/[\s,，、]+/).filter(word => !/^[0０]?$/.test(word)) : [typed];
		const picked = new Set(
			words.map(word => choices[Number(halfWidth(word)) - 1] ?? choices.find(choice => choice.value === word)),
		);
		const values = choices.flatMap(choice => (picked.has(choice) ? choice.value : []));
		const refusal = picked.has(undefined)
			? io.word('plain-range', {count: choices.length})
			: choiceRefusal(values, choices, io.word);
		if (refusal === undefined) return values.join('\n');
		io.say(refusal);
	}
}
