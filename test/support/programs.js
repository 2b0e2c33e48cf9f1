// The programs that tests need from the system.
import {existsSync} from 'node:fs';
import {delimiter, join} from 'node:path';
import {beforeAll, test} from 'vitest';

const onlyOnLinux = ['busybox', 'debconf'];
const reported = new Set();
// Until a file's tests have begun, one can still be added.
let hasBegun = false;
if (process.env.VITEST)
	beforeAll(() => {
		hasBegun = true;
	});

const isOn = (path, program) => path.split(delimiter).some(folder => existsSync(join(folder, program)));

function fail(program) {
	throw new Error(`${program} is not installed.`);
}

/** A missing program in a pseudo-terminal would only leave its test waiting. */
export function assertInstalled(program, path) {
	if (process.platform !== 'win32' && !program.includes('/') && !isOn(path, program)) fail(program);
}

/**
 * Whether to skip a test that needs this program. In CI a missing program also fails, at once and by its name,
 * unless this system cannot have it. Windows skips all such tests, since they drive the program as on Unix.
 */
export function lacks(program) {
	if (process.platform === 'win32') return true;
	if (isOn(process.env.PATH, program)) return false;
	if (!process.env.CI || (process.platform !== 'linux' && onlyOnLinux.includes(program))) return true;
	if (hasBegun) fail(program);
	if (!reported.has(program)) test(`${program} is installed`, () => fail(program));
	reported.add(program);
	return true;
}
