import {expect, vi} from 'vitest';
import {makeOwnFolder} from '../../source/system/folders.js';
import {test} from '../support/workspace.js';

test("a home that is missing, or is another user's, is named with its reason", ({here}) => {
	const inHome = home => () => makeOwnFolder(`${home}/.local/state/inkmenu`);
	expect(inHome(here.path('gone'))).toThrow(`${here.path('gone')} cannot be written: no such file or folder`);
	const user = vi.spyOn(process, 'geteuid').mockReturnValue(process.geteuid() + 1);
	expect(inHome(here.folder)).toThrow(`${here.folder} cannot be written: it belongs to another user`);
	user.mockRestore();
	expect(here.has('.local')).toBe(false);
});
