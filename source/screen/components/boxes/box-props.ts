import type {Question, QuestionOf} from '../../../engine/front-end.js';
import type {BoxContents} from '../../look/layout.js';
import type {Respond} from '../../stage.js';

/** The props of every box that asks a question. */
export type BoxProps<Kind extends Question['kind']> = {
	readonly question: QuestionOf<Kind>;
	readonly reply: Respond;
};

/** The texts around a box's body. */
export type Prose = Pick<BoxContents, 'title' | 'heading' | 'refusal' | 'help'>;

export function proseOf({page, item, title, text, refusal}: Question): Prose {
	return {title, heading: text, refusal, help: page.display.help(item)};
}
