import type {Block, Item} from '../menufile/menu.js';

/** Is told of the moments at which a menu with `remember` writes its answers. */
export type Memory = {
	/** Nothing is written while this holds. An unattended run goes on past a wrong answer, to find the others. */
	hasWrongAnswers: () => boolean;
	/** Before each command step of the outermost open wizard. Throws an `ItemFailure` if the step must not run. */
	beforeCommand(wizard: Block): void;
	/** At a wizard's successful end. */
	afterWizard(wizard: Block): void;
	/** After an answer. It does nothing while a wizard is open. */
	afterAnswer(item: Item): void;
};
