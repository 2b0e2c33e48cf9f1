// Runs Windows programs: on Windows as they are, and elsewhere under Wine.
import {execFileSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

export const isNative = process.platform === 'win32';
const cache = fileURLToPath(new URL('../../node_modules/.cache/windows', import.meta.url));
const nodeFolder = process.env.WINDOWS_NODE ?? join(cache, 'node');

/** A path as Windows spells it. */
export const onWindows = path => (isNative ? path : `Z:${path.replaceAll('/', '\\')}`);

export const node = isNative ? [process.execPath] : ['wine', join(nodeFolder, 'node.exe')];

// No LANG or TERM is of any use to a Windows program. Wine needs LC_ALL for its own file names.
const wine = {
	WINEPREFIX: join(cache, 'prefix'),
	WINEPATH: onWindows(nodeFolder),
	WINEDEBUG: '-all',
	WINEDLLOVERRIDES: 'mscoree=;mshtml=',
	LC_ALL: 'C.UTF-8',
	LANG: '',
};
export const environment = isNative ? {...process.env, TERM: 'xterm'} : wine;

/** vitest's global setup: gets Node and npm for Windows, unless WINDOWS_NODE names their folder, and starts Wine. */
export function setup() {
	if (isNative) return undefined;
	const run = (program, ...words) => execFileSync(program, words, {env: {...process.env, ...wine}, stdio: 'ignore'});
	if (!existsSync(join(nodeFolder, 'node.exe'))) {
		run(
			'micromamba',
			'create',
			'-y',
			'-p',
			nodeFolder,
			'--platform=win-64',
			'-c',
			'conda-forge',
			'--no-deps',
			'nodejs=20',
		);
	}
	execFileSync('mkdir', ['-p', wine.WINEPREFIX]);
	run('wineserver', '--persistent=60');
	run('wineboot', '-i');
	run('winecfg', '-v', 'win10');
	return () => run('wineserver', '--kill');
}
