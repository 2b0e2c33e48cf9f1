import {readFileSync, writeFileSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {givenAnswers} from '../answers/answers.js';
import type {Answers} from '../answers/types.js';
import {noteRecent} from '../engine/parts/task-runs.js';
import type {Session} from '../engine/session.js';
import type {Invocation, Run, Started} from '../engine/settings.js';
import {isPassword, unnamed} from '../menufile/items.js';
import {makeOwnFolder, stateFolder} from '../system/folders.js';
import {hashOf} from '../system/hash.js';
import {type Identity, identityOf} from './item-identity.js';

/** A run as it is stored. A stored file may have only its name and arguments. */
export type StoredRun = Invocation & {
	readonly identity?: Identity;
	/** The title to show if the item no longer exists. */
	readonly title?: string;
	/** The picks of the menus around it, by their names. */
	readonly picks?: Readonly<Record<string, string>>;
	readonly input?: string;
	readonly isOptional?: boolean;
	readonly isTogether?: boolean;
};

/** What was last run in a project, and with which answers. `recent` reaches further back, and has the latest last. */
export type LastRun = {
	readonly runs: readonly StoredRun[];
	readonly answers: Answers;
	readonly recent: readonly Invocation[];
};

const mostRecent = 30;

const isText = (value: unknown): boolean => typeof value === 'string';

const isRun = ({name, args, identity, title = '', picks = {}, input = ''}: StoredRun): boolean =>
	Array.isArray(args) &&
	[name, ...args, identity === undefined ? '' : identity.key, title, ...Object.values(picks), input].every(isText);

function storedRunOf(
	session: Session,
	{name, args, item, answers = new Map(), isOptional, isTogether}: Run,
): StoredRun {
	if (!item) return {name, args};
	const kept = [...answers].filter(([owner, answer]) => !isPassword(owner) && !session.secrets.hides(owner, answer));
	return {
		name: item.name,
		args,
		identity: identityOf(session, item),
		title: session.page().fullTitle(item),
		picks: Object.fromEntries(kept.filter(([owner]) => owner !== item).map(([menu, pick]) => [menu.name, pick])),
		input: kept.find(([owner]) => owner === item)?.[1],
		isOptional,
		isTogether,
	};
}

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

	/** An ordinary menu creates no file, but updates an existing one, so that `--last` never runs an older choice. */
	write(session: Session, {runs: chosen, run, isTask}: Started): void {
		// Read anew, since another terminal may have run something meanwhile.
		const before = this.read();
		if (!this.path || !(isTask || before)) return;
		const runs = chosen.filter(({item}) => item?.kind !== 'menu').map(each => storedRunOf(session, each));
		// The parameters' values are among the arguments.
		const isOwn = ([name]: [string, unknown]): boolean =>
			!session.outline.named(name).some(item => 'parameter' in item);
		const answers = Object.fromEntries(Object.entries(givenAnswers(session.answers)).filter(isOwn));
		const known = new Map<string, readonly string[]>();
		for (const each of [...(before?.recent ?? []), run]) if (each.name !== unnamed) noteRecent(known, each);
		const recent = [...known].slice(-mostRecent).map(([name, args]) => ({name, args}));
		try {
			makeOwnFolder(dirname(this.path), 3);
			writeFileSync(this.path, JSON.stringify({project: this.project, runs, answers, recent}), {mode: 0o600});
		} catch {
			// A file that cannot be written must not stop the task.
		}
	}
}
