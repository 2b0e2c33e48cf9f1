import type {Session} from '../../engine/session.js';
import {withFolder} from '../menu-folder.js';
import type {Preset} from '../preset.js';
import {RememberedFile} from './file.js';
import {Keeper} from './keeper.js';

type Options = {readonly keepsPresets: boolean; readonly warn: (message: string) => void};

/** Reads the file that `remember` names, and has the session keep it up to date. Fails if either cannot be done. */
export function startRemembering(
	session: Session,
	path: string,
	{keepsPresets, warn}: Options,
): {readonly remembered: readonly Preset[]; readonly keeper: Keeper} {
	const file = new RememberedFile(session, path);
	const remembered = file.read(warn).map(preset => ({...withFolder(preset, session.menu.folder), isRemembered: true}));
	const writable = session.settings.isDryRun ? undefined : file;
	writable?.checkWritable();
	const keeper = new Keeper(session, writable, keepsPresets);
	session.memory = keeper;
	return {remembered, keeper};
}
