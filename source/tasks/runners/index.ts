import type {Source} from '../task.js';
import {cargo} from './cargo.js';
import {composer} from './composer.js';
import {deno} from './deno.js';
import {hatch} from './hatch.js';
import {just} from './just/index.js';
import {mage} from './mage.js';
import {make} from './make/index.js';
import {mise} from './mise/index.js';
import {nox} from './nox.js';
import {npm} from './npm/index.js';
import {pdm} from './pdm.js';
import {pixi} from './pixi.js';
import {poe} from './poe.js';
import {procfile} from './procfile.js';
import {rake} from './rake/index.js';
import {scripts, topScripts} from './scripts/index.js';
import {taskfile} from './taskfile/index.js';
import {taskipy} from './taskipy.js';
import {toolSources} from './tools/index.js';
import {tox} from './tox/index.js';

/** If two tasks of one rank want the same name, the earlier source's task gets it. So a new source goes last. */
export const sources: readonly Source[] = [
	npm,
	make,
	just,
	taskfile,
	deno,
	mise,
	composer,
	poe,
	pdm,
	hatch,
	pixi,
	taskipy,
	tox,
	nox,
	rake,
	cargo,
	scripts,
	topScripts,
	mage,
	...toolSources,
	procfile,
];

/** The usual name of each kind of task file. */
export const kindsOfFile = (): string[] => [
	...new Set(sources.flatMap(({usualName, files}) => usualName ?? files.find(file => typeof file === 'string') ?? [])),
];
