import type {Block, Item} from '../../menufile/menu.js';
import {ItemFailure} from '../outcome.js';
import type {Outline} from '../outline.js';
import type {Settings} from '../settings.js';
import {reliesOn} from '../values/dependencies.js';
import {answersBehind} from '../values/inputs.js';
import type {Journal} from '../values/journal.js';
import {valuesInReach} from '../values/reading-order.js';
import type {Variables} from '../values/variables.js';
import type {Launcher} from './launcher.js';
import type {Settler} from './settler.js';

type Parts = Readonly<{
	settings: Settings;
	outline: Outline;
	journal: Journal;
	variables: Variables;
	launcher: Launcher;
	settler: Settler;
}>;

/** What tells a wizard from the others, in a later run too. */
const idOf = ({name, label}: Block): string => `${name} ${label}`;

/** Looks after the `once | password` values, so that the one which a command has installed is the one that is shown. */
export class GeneratedSecrets {
	constructor(private readonly parts: Parts) {}

	/** Fails if a script relies on a secret whose command failed: a blank must not become a password. */
	require(script: string): void {
		const {outline, journal, variables, launcher, settings} = this.parts;
		if (settings.isDryRun && journal.lastCommand > 0) return;
		for (const secret of this.inReach(journal.cursor.trail)) {
			const reading = variables.readingOf(secret);
			if (!reading || reading.status === 0 || !reliesOn(outline, script, secret.name)) continue;
			journal.confirm();
			throw new ItemFailure(launcher.failureOf(secret, 'valuefrom', {...reading, output: ''}));
		}
	}

	/** Call this before a command runs. In a wizard, it keeps the secrets that the command gets for the next run. */
	keep(): void {
		const {journal, variables} = this.parts;
		const {trail} = journal.cursor;
		const wizard = trail.find(({kind}) => kind === 'wizard');
		for (const secret of wizard ? this.inReach(trail) : []) {
			const reading = variables.readingOf(secret);
			if (wizard && reading?.text)
				variables.keptSecrets?.keep(idOf(wizard), secret.name, reading.inputs.certain, reading.text);
		}
	}

	/** Forgets what was kept for a wizard that has succeeded. The outro may still show it, so it is read first. */
	async release(wizard: Block): Promise<void> {
		const {journal, variables, settler} = this.parts;
		const {keptSecrets} = variables;
		if (!keptSecrets) return;
		const isKept = (secret: Item): boolean =>
			keptSecrets.find(secret.name, answersBehind(variables.now, secret).certain) !== undefined;
		const kept = this.inReach([...journal.cursor.trail, wizard]).filter(isKept);
		if (!(await settler.waitFor(kept.map(({name}) => name)))) return;
		const used = this.inReach([...journal.cursor.trail, wizard]).map(({name}) => variables.peek(name) ?? '');
		keptSecrets.drop(idOf(wizard), used);
	}

	private inReach(trail: readonly Block[]): Item[] {
		const {outline, variables} = this.parts;
		return valuesInReach(outline, trail).filter(value => value.once === 'secret' && variables.exists(value));
	}
}
