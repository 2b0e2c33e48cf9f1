import {readFileSync, writeFileSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {givenAnswers} from '../answers/answers.js';
import type {Answers} from '../answers/types.js';
import type {Invocation, Started} from '../engine/settings.js';
import type {AnswerStore} from '../engine/state/answer-store.js';
import {noteRecent} from '../engine/state/task-runs.js';
import {makeOwnFolder, stateFolder} from '../system/folders.js';
import {hashOf} from '../system/hash.js';

/** What was last run in a project, and with which answers. `recent` reaches further back, and has the latest last. */
export type LastRun = {
	readonly runs: readonly Invocation[];
	readonly answers: Answers;
	readonly recent: readonly Invocation[];
};

const mostRecent = 30;

const isRun = (run?: Partial<Invocation>): boolean =>
	typeof run?.name === 'string' && Array.isArray(run.args) && run.args.every(word => typeof word === 'string');

/** The memory of one project's last tasks. It is only a convenience, so every failure here is silent. */
export class LastRunFile {
	private readonly project: string;
	private readonly path?: string;

	/** A project is the folder of its tasks or its menu.conf, or else the menufile that was named. */
	constructor(folder: string, file = 'menu.conf') {
		this.project = resolve(folder, file);
		const state = stateFolder(process.env);
		this.path = state && join(state, 'last', `${hashOf(this.project)}.json`);
	}

	read(): LastRun | undefined {
		try {
			const {project, runs, answers, recent = runs} = JSON.parse(readFileSync(this.path ?? '', 'utf8'));
			return project === this.project && runs.length > 0 && runs.every(isRun)
				? {runs, answers: {...answers}, recent: Array.isArray(recent) ? recent.filter(isRun) : runs}
				: undefined;
		} catch {
			return undefined;
		}
	}

	readonly write = (started: Started, store: AnswerStore): void => {
		if (!started.isTask) return;
		const runs = started.runs.map(({name, args}) => ({name, args}));
		const {outline} = store;
		// The parameters' values are among the arguments.
		const isOwn = ([name]: [string, unknown]): boolean => !outline.named(name).some(item => 'parameter' in item);
		const answers = Object.fromEntries(Object.entries(givenAnswers(store)).filter(isOwn));
		// Read anew, since another terminal may have run something meanwhile.
		const known = new Map<string, readonly string[]>();
		for (const run of [...(this.read()?.recent ?? []), started.run]) noteRecent(known, run);
		const recent = [...known].slice(-mostRecent).map(([name, args]) => ({name, args}));
		try {
			if (!this.path) return;
			makeOwnFolder(dirname(this.path), 3);
			writeFileSync(this.path, JSON.stringify({project: this.project, runs, answers, recent}), {mode: 0o600});
		} catch {
			// The task runs all the same.
		}
	};
}
