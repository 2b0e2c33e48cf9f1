import {cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {makeOwnFolder, stateFolder} from '../system/folders.js';
import {removeAtEnd} from '../system/packed.js';
import {shellQuote} from '../text/shell-quote.js';
import {layout, type Manifest} from './layout.js';

const starter = 'resume.sh';

/** By default, `cpSync` points each link at the old folder. Without a filter, Node 24 drops the modes of folders. */
const asItIs = {recursive: true, verbatimSymlinks: true, filter: () => true};

/** The folder that a packed script runs in. It is temporary, so a run that can be resumed keeps a copy of it. */
export class Unpacked {
	readonly manifest: Manifest;
	private readonly folder: string;
	/** Where the copy is kept; undefined if the user has no home. */
	private readonly copy?: string;

	constructor(
		root: string,
		readonly name: string,
	) {
		this.folder = dirname(root);
		this.manifest = JSON.parse(readFileSync(join(this.folder, layout.manifest), 'utf8'));
		const state = stateFolder(process.env);
		const copyName = `packed-${this.manifest.id}`;
		this.copy = state && join(state, copyName);
		if (basename(this.folder).startsWith('inkmenu-pack.')) removeAtEnd(this.folder);
		else if (basename(this.folder) === copyName) this.copy = this.folder;
	}

	get menufile(): string {
		return join(this.folder, layout.files, this.manifest.menufile);
	}

	/** The words that start the copy. */
	get resumeWords(): string[] {
		return this.copy ? ['sh', join(this.copy, starter)] : [this.name];
	}

	keep(): void {
		const {copy, folder} = this;
		if (!copy || existsSync(copy)) return;
		makeOwnFolder(dirname(copy));
		const draft = mkdtempSync(`${copy}-`);
		try {
			for (const name of [layout.root, layout.files, layout.node]) {
				if (existsSync(join(folder, name))) cpSync(join(folder, name), join(draft, name), asItIs);
			}
			writeFileSync(join(draft, starter), this.starterText(copy));
			renameSync(draft, copy);
		} finally {
			rmSync(draft, {recursive: true, force: true});
		}
	}

	/** Removes the kept copy after a successful run, which needs no resuming. */
	dropCopy(): void {
		if (this.copy && existsSync(this.copy)) removeAtEnd(this.copy);
	}

	/** The script that starts the kept copy. It uses this run's Node, and puts that Node on the PATH as this run did. */
	private starterText(copy: string): string {
		const isBrought = existsSync(join(this.folder, layout.node));
		const nodeFolder = shellQuote(isBrought ? join(copy, layout.node) : dirname(process.execPath));
		const words = [join(copy, layout.launcher), '--packed', this.name, 'file'].map(shellQuote).join(' ');
		return [
			'#!/bin/sh',
			`[ "$(node --version 2>/dev/null)" = ${process.version} ] || export PATH=${nodeFolder}:"$PATH"`,
			`exec node ${words} "$@"\n`,
		].join('\n');
	}
}
