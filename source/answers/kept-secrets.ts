import {createHash} from 'node:crypto';
import {existsSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import type {Session} from '../engine/session.js';
import type {KeptSecrets} from '../engine/values/sources.js';
import {defaultCaption} from '../menufile/globals.js';
import {writePrivately} from '../system/files.js';
import {makeOwnFolder, stateFolder} from '../system/folders.js';
import {causeOf} from '../text/failure.js';

type Secret = {readonly wizard: string; readonly name: string; readonly inputs: string; readonly secret: string};
type Stored = {readonly menufile?: string; readonly shape: string; readonly secrets: readonly Secret[]};

const digestOf = (text: string): string => createHash('sha256').update(text).digest('hex');

/** What tells a menu from others if it has no lasting path: its caption, or else its labels, and its variables. */
function shapeOf({menu, outline}: Session): string {
	const title = menu.caption === defaultCaption ? outline.items.map(({label}) => label) : menu.caption;
	return digestOf(JSON.stringify([title, [...outline.owners.keys()].sort()]));
}

function readStored(file: string): Stored | undefined {
	try {
		const stored: Stored = JSON.parse(readFileSync(file, 'utf8'));
		return stored.secrets.every(({secret}) => typeof secret === 'string') ? stored : undefined;
	} catch {
		return undefined;
	}
}

function storedIn(folder: string): (Stored & {readonly file: string})[] {
	try {
		const files = readdirSync(folder).flatMap(name => (name.endsWith('.json') ? join(folder, name) : []));
		return files.flatMap(file => [readStored(file) ?? []].flat().map(stored => ({...stored, file})));
	} catch {
		return [];
	}
}

/** The generated secrets of one menu's unfinished wizards, in a private file in the state folder. */
export class SecretsFile implements KeptSecrets {
	private readonly folder?: string;
	private readonly file?: string;
	private readonly shape: string;
	private secrets: readonly Secret[];

	/** `menufile` is undefined for a menu that is packed, piped, or part of a program. */
	constructor(
		session: Session,
		private readonly menufile: string | undefined,
		private readonly warn: (message: string) => void,
	) {
		const state = stateFolder(session.settings.environment);
		this.folder = state && join(state, 'secrets');
		this.shape = shapeOf(session);
		const all = this.folder ? storedIn(this.folder) : [];
		const isOtherFile = ({menufile: other}: Stored): boolean => Boolean(menufile && other && existsSync(other));
		const own =
			all.find(stored => menufile && stored.menufile === menufile) ??
			all.find(stored => stored.shape === this.shape && !isOtherFile(stored));
		this.file =
			own?.file ?? (this.folder && join(this.folder, `${digestOf(`${menufile}${this.shape}`).slice(0, 16)}.json`));
		this.secrets = own?.secrets ?? [];
	}

	find(name: string, inputs: string): string | undefined {
		return this.secrets.find(each => each.name === name && each.inputs === digestOf(inputs))?.secret;
	}

	keep(wizard: string, name: string, inputs: string, secret: string): void {
		const isKept = this.secrets.some(each => each.wizard === wizard && each.name === name && each.secret === secret);
		if (!isKept) this.write([...this.secrets, {wizard, name, inputs: digestOf(inputs), secret}]);
	}

	drop(wizard: string, used: readonly string[]): void {
		const left = this.secrets.filter(each => each.wizard !== wizard || !used.includes(each.secret));
		if (left.length < this.secrets.length) this.write(left);
	}

	private write(secrets: readonly Secret[]): void {
		const {folder, file, menufile, shape} = this;
		this.secrets = secrets;
		try {
			if (!folder || !file) throw new Error('there is no home folder');
			makeOwnFolder(folder, 3);
			if (secrets.length > 0) writePrivately(file, JSON.stringify({menufile, shape, secrets}));
			else rmSync(file, {force: true});
		} catch (error) {
			if (secrets.length > 0) this.warn(`if this run fails, the next will generate another secret: ${causeOf(error)}`);
		}
	}
}
