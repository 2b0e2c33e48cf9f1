import type {Question, QuestionOf} from '../../engine/front-end.js';
import type {LiveText} from '../../text/output/live-text.js';
import type {Respond} from '../context.js';
import type {DialogProps, Look, Prose} from '../looks/look.js';

/** The props of every prompt that asks a question. */
export type PromptProps<Kind extends Question['kind'] = Question['kind']> = {
	readonly question: QuestionOf<Kind>;
	readonly reply: Respond;
	/** What a `view` shows in place of its `output`. */
	readonly live?: LiveText;
};

/** The props that a question gives its dialog. */
export function proseOf({page, item, title, text, refusal}: Question): Prose & Pick<DialogProps, 'page'> {
	return {page, title, heading: text, refusal, help: page.display.help(item)};
}

/** The rows that a field above a list takes, in a body of `height` rows. A coloured field has a blank row below it. */
export const rowsForField = ({marksFields}: Look, height: number): number =>
	Math.min(height, height > 4 && !marksFields ? 2 : 1);
