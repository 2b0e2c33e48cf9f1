import type {Problems} from '../../answers/problems.js';
import type {FrontEnd} from '../../engine/front-end.js';
import {ItemFailure, isFailed} from '../../engine/outcome.js';
import {presentValue} from '../../engine/questions/ask.js';
import {askChoice} from '../../engine/questions/choices.js';
import {hasAllChoices, withChoices} from '../../engine/questions/pick.js';
import {readValuesFor} from '../../engine/questions/prepare.js';
import {refusalOf} from '../../engine/questions/validate.js';
import type {Session} from '../../engine/session.js';
import {hasVariable, isPicker, titleOf} from '../../menufile/items.js';
import type {Item} from '../../menufile/menu.js';
import {writeAll} from '../../system/write.js';
import {tell} from '../report.js';
import {UnattendedAsker} from './asker.js';
import {UnattendedRunner} from './runner.js';

/** The front end for a run with nobody there. If stdout is kept for the answers, all else goes to stderr. */
export function unattended(problems: Problems, keepsStdout: boolean): FrontEnd {
	const stdout = keepsStdout ? 2 : 1;
	const voice = {say: (text: string) => tell(2, text), list: (text: string) => writeAll(stdout, text)};
	return {asker: new UnattendedAsker(problems, voice), runner: new UnattendedRunner(stdout)};
}

/** Lets no command run while an answer is wrong or missing. Returns the check for the end of the run. */
export function guardCommands({commands, defaults}: Session, problems: Problems): () => void {
	let hasCommands = false;
	defaults.onMissing = (item, {status}) => {
		const remedy = item.flag ? `--${item.flag}` : `--set ${item.name}=...`;
		problems.add(
			titleOf(item),
			`An answer is needed, since its "defaultfrom" failed with status ${status}. (${remedy})`,
		);
	};
	commands.guard = script => {
		hasCommands ||= script !== '';
		defaults.requireFor(script);
		problems.throwIfAny();
	};
	return () => {
		// A run with no command is there for its answers, so it needs them all.
		if (!hasCommands) defaults.requireFor();
		problems.throwIfAny();
	};
}

async function validate(session: Session, item: Item, problems: Problems): Promise<void> {
	await session.settler.waitFor([item.name]);
	if (!hasVariable(item) || !session.variables.exists(item)) return;
	if (item.kind === 'select' || item.kind === 'multiselect') {
		await readValuesFor(session, item);
		const outcome = await askChoice(session, item);
		if (isFailed(outcome)) throw new ItemFailure(outcome);
	} else {
		const refusal = await refusalOf(session, item, presentValue(session, item));
		if (refusal !== undefined) problems.add(item.name, refusal);
	}
}

/** Validates preset answers that no question will come to, since commands see them all the same. */
export async function validateUnasked(session: Session, items: readonly Item[], problems: Problems): Promise<void> {
	// A menu's choice is checked when one of its items needs it.
	for (const item of items.filter(each => !isPicker(each) && hasAllChoices(session, each))) {
		await withChoices(session, item, true, () => validate(session, item, problems).then(() => 'done'));
	}
}
