// The shell for a Windows that has no sh. Usage: node portable-shell.cjs SCRIPT [ARGUMENTS]
import {homedir} from 'node:os';
import {execute} from '@yarnpkg/shell';
import {causeOf, exitStatus} from '../../../text/failure.js';
import {plainText} from '../../../text/sanitize.js';
import {carriedArguments} from '../../powershell.js';
import {builtins} from './builtins.js';
import {check} from './check.js';
import {translate, UnsupportedSyntax} from './translate.js';
import {wildcards} from './wildcards.js';

const remedy = 'Install Git for Windows, whose sh has it, or name another "shell" in the menufile. Nothing has run.';

async function run([script = '', ...args]: readonly string[]): Promise<number> {
	const env = {HOME: homedir(), ...process.env};
	const line = translate(script, Object.keys(env));
	if (line.trim() === '') return 0;
	check(line);
	const variables = carriedArguments(args);
	// Using "$#" keeps the arguments from being added to the last command.
	return execute(`: "$#"; ${line}`, args, {env, variables, builtins, glob: wildcards});
}

run(process.argv.slice(2))
	.catch((error: unknown) => {
		const message =
			error instanceof UnsupportedSyntax ? `the built-in shell has no ${error.message}. ${remedy}` : causeOf(error);
		process.stderr.write(`inkmenu: ${plainText(message)}\n`);
		return error instanceof UnsupportedSyntax ? exitStatus.cannotRun : exitStatus.failed;
	})
	.then(status => {
		process.exitCode = status;
	});
