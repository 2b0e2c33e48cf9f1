import {existsSync, mkdirSync, readdirSync, symlinkSync} from 'node:fs';
import {delimiter, join} from 'node:path';
import {expect} from 'vitest';
import {assertInstalled} from './programs.js';
import {block, item} from './workspace.js';

/** An installer that asks for a port, and then runs the command. */
export const installer = command =>
	`exitafterauto\n${block(
		'wizard',
		{type: 'auto'},
		item({name: 'port', label: 'Which port', type: 'var', flag: 'port', default: 8080, range: '1..65535'}),
		item({label: 'Install', type: 'progress', command}),
	)}`;

/** Packs src/setup.conf as out.sh. The script is to unpack into tmp/, and to keep its cache in cache/. */
export async function pack(here, command, words = []) {
	here.write('src/setup.conf', installer(command));
	mkdirSync(here.path('tmp'), {recursive: true});
	Object.assign(here.env, {TMPDIR: here.path('tmp'), XDG_CACHE_HOME: here.path('cache')});
	const result = await here.run(['src/setup.conf', '--pack', 'out.sh', ...words]);
	expect(result, result.stderr).toMatchObject({status: 0});
	return result;
}

export const leftovers = here => readdirSync(here.path('tmp'));

const basics = 'sh cat head grep sed mktemp chmod rm rmdir mkdir cp mv ls dirname uname base64 gzip tar stty';
const checksum = process.platform === 'darwin' ? 'shasum' : 'sha256sum';

/** A PATH with no Node: only basic programs, these others, and whatever is written to host/. */
export function hostWith(here, ...others) {
	mkdirSync(here.path('basics'));
	for (const name of [...basics.split(' '), checksum, ...others]) {
		assertInstalled(name, process.env.PATH);
		const places = process.env.PATH.split(delimiter).map(folder => join(folder, name));
		symlinkSync(places.find(existsSync), here.path(`basics/${name}`));
	}
	return {PATH: [here.path('host'), here.path('basics')].join(delimiter)};
}
