import {existsSync, mkdirSync, statSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import type {Session} from '../../engine/session.js';
import {checkWritable, writePrivately} from '../../system/files.js';
import {causeOf, codeOf, exitStatus, Failure} from '../../text/failure.js';
import {expandHome} from '../../text/paths.js';
import {plainLine} from '../../text/sanitize.js';
import {formatAnswers} from '../answers.js';
import type {Preset, PresetValue} from '../preset.js';
import {readAnswers} from '../read.js';
import {answerable, nameIn} from '../targets.js';
import type {Answers} from '../types.js';

function pathOf({variables, settings}: Session, written: string): string {
	const path = expandHome(written, settings.home).replace(/\{\{([^{}\s]+)\}\}/g, (_, name: string) => {
		const value = variables.inheritedValue(name);
		if (!value) throw new Failure(`cannot tell the file of "remember": ${plainLine(name)} is not set.`);
		return value;
	});
	return resolve(settings.folder, path);
}

const asAnswer = (value: PresetValue): Answers[string] =>
	value === null || value === false ? false : typeof value === 'object' ? value : String(value);

/** The file that a menu's `remember` names. */
export class RememberedFile {
	private readonly path: string;

	constructor(
		private readonly session: Session,
		written: string,
	) {
		this.path = pathOf(session, written);
	}

	/** The answers that the file holds now. */
	read(warn?: (message: string) => void): Preset[] {
		if (!this.exists()) return [];
		const targets = answerable(this.session);
		return readAnswers(this.path, {names: new Set(targets.keys()), warn})
			.filter(({isOwed}) => !isOwed)
			.map(preset => ({...preset, name: nameIn(targets, preset)}));
	}

	/** Fails now if writing would, and makes no folder. */
	checkWritable(): void {
		let outermost = this.path;
		while (!existsSync(dirname(outermost)) && dirname(outermost) !== outermost) outermost = dirname(outermost);
		this.attempt(exitStatus.usage, () => checkWritable(outermost));
	}

	/** Sets some answers and removes others. The rest is read anew, since another run may have changed it. */
	update(answers: Answers, removed: readonly string[]): void {
		const present = this.read();
		const all = new Map(present.map(({name, value}) => [name, asAnswer(value)]));
		for (const name of removed) all.delete(name);
		for (const [name, answer] of Object.entries(answers)) all.set(name, answer);
		const isJson = /\.json$/i.test(this.path) || present[0]?.isJson;
		this.attempt(exitStatus.failed, () => {
			mkdirSync(dirname(this.path), {recursive: true});
			writePrivately(this.path, formatAnswers(Object.fromEntries(all), isJson ? 'json' : 'env'));
		});
	}

	private exists(): boolean {
		try {
			// A pipe would hang the run, and could not be read again before a write.
			if (statSync(this.path).isFIFO()) throw new Error('it is a pipe');
			return true;
		} catch (error) {
			if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return false;
			throw new Failure(`cannot read ${plainLine(this.path)}: ${causeOf(error)}`, exitStatus.usage);
		}
	}

	private attempt(status: number, write: () => void): void {
		try {
			write();
		} catch (error) {
			throw new Failure(`cannot remember the answers in ${plainLine(this.path)}: ${causeOf(error)}`, status);
		}
	}
}
