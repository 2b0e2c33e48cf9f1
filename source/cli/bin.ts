import {readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {Script} from 'node:vm';
import {CodeCache} from '../system/code-cache.js';
import {nameProcess} from '../system/runtime.js';
import type * as Cli from './main.js';

/** Set by the build. */
declare const INKMENU_VERSION: string;

const loaded = new Map<string, {readonly exports: unknown; readonly save: () => void}>();
let isSaveDue = false;

// A code cache holds only the functions that its run called, so each kind of run has its own cache.
const words = process.argv.slice(2);
const tool = words.find(word =>
	/^(?:-[hV]|--(?:help|version|ask|check|list|complete|run|unattended|last)\b)/.test(word),
);
const hasFile = words.some(word => /[./\\]|^--demo/.test(word));
const use = `${tool?.split('=')[0]} ${hasFile} ${words.some(word => /^\w[^./\\]*$/.test(word))}`;

/**
 * Saves the cache after the first frame, in case the menu is killed, and again at exit, when more code has been
 * compiled.
 */
function saveLater(): void {
	const saveAll = (): void => {
		for (const {save} of loaded.values()) save();
	};
	if (!isSaveDue) process.on('exit', saveAll);
	isSaveDue = true;
	setTimeout(saveAll, 700).unref();
}

/** `require`, with the bundles beside this file compiled through the code cache. */
function load(name: string): unknown {
	if (!name.startsWith('./')) return require(name);
	const known = loaded.get(name);
	if (known) return known.exports;
	const filename = join(__dirname, name);
	const source = readFileSync(filename);
	const cache = new CodeCache(name, source, use);
	const cachedData = cache.read();
	const script = new Script(source.toString('latin1'), {filename, cachedData});
	if (!cachedData || script.cachedDataRejected) saveLater();
	const module = {exports: {}};
	script.runInThisContext()(module, load, __dirname);
	loaded.set(name, {exports: module.exports, save: () => cache.write(() => script.createCachedData())});
	return module.exports;
}

nameProcess();
void (load('./cli.cjs') as typeof Cli).main({root: dirname(__dirname), version: INKMENU_VERSION});
