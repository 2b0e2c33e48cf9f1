import type {Question, QuestionOf} from '../../../engine/front-end.js';
import type {Respond} from '../../stage.js';

/** The props of every box that asks a question. */
export type BoxProps<Kind extends Question['kind']> = {
	readonly question: QuestionOf<Kind>;
	readonly reply: Respond;
};

/** The `help` of the item that is asked. */
export const helpOf = ({item, page}: Question): string | undefined => page.display.help(item);

/** The texts around a box's body. */
export function proseOf(question: Question): {heading: string; refusal?: string; help?: string} {
	return {heading: question.text, refusal: question.refusal, help: helpOf(question)};
}
