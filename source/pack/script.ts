import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {shellQuote} from '../text/shell-quote.js';
import {layout} from './layout.js';
import type {NodeSupply} from './node-supply.js';

type Parts = {readonly id: string; readonly name: string; readonly archive: Buffer; readonly node: NodeSupply};

/** How every packed script starts, in every version. */
export const scriptStart = '#!/bin/sh\n{ # Packed by inkmenu.';

/** A shell function that prints these bytes as base64. */
const printing = (name: string, bytes: Buffer): string =>
	`${name}() {\ncat <<'END_OF_DATA'\n${bytes.toString('base64').replace(/.{1,1000}/g, '$&\n')}END_OF_DATA\n}\n`;

/** The whole script, from the shell text in `script/`, which the build copies to `dist/pack/`. */
export function scriptOf(root: string, {id, name, archive, node}: Parts): string {
	const read = (file: string): string => readFileSync(join(root, 'dist', 'pack', file), 'utf8');
	const variables = {id, name, launcher: layout.launcher, ...node.variables, unpack: read('unpack.cjs')};
	return [
		`${scriptStart} A shell runs nothing before it has read the closing brace, so half a download does no harm.`,
		...Object.entries(variables).map(([key, value]) => `pack_${key}=${shellQuote(value)}`),
		'',
		...['common', 'folder', node.script].map(file => read(`${file}.sh`)),
		`start() {\n${read('start.sh')}}\n`,
		printing('archive', archive),
		...(node.carried ? [printing('carried_node', node.carried)] : []),
		'start "$@"\n}\n',
	].join('\n');
}
