#!/usr/bin/env node
// A scaffolder that needs no shell. It writes a few files into the folder that you name, and nowhere else.
import {existsSync, readdirSync} from 'node:fs';
import {mkdir, writeFile} from 'node:fs/promises';
import {join} from 'node:path';
import {parseMenufile, runMenu} from 'inkmenu';
import {questions} from './questions.js';

const templates = {
	script: "console.log('Trim the wick.');\n",
	server:
		"import {createServer} from 'node:http';\n\ncreateServer((_, reply) => reply.end('Trim the wick.')).listen(8080, '127.0.0.1');\n",
};

function filesFor({name, template, extras}) {
	const scripts = {start: 'node index.js', ...(extras.includes('tests') && {test: 'node --test'})};
	return Object.entries({
		'package.json': `${JSON.stringify({name, private: true, type: 'module', scripts}, undefined, 2)}\n`,
		'index.js': templates[template],
		'readme.md': extras.includes('readme') && `# ${name}\n\nStart it with \`npm start\`.\n`,
		'index.test.js': extras.includes('tests') && "import {test} from 'node:test';\n\ntest.todo('it lights');\n",
	}).filter(([, text]) => text);
}

const {menu} = parseMenufile(questions);
// A CommonJS bundle can have no `await` at its top level.
runMenu(menu, {
	name: 'create-lantern',
	version: '1.1.0',
	args: process.argv.slice(2),
	positionals: ['name'],
	handlers: {
		name: {
			validate: ({input}) => (/^[a-z][a-z\d-]*$/.test(input) ? undefined : 'Use small letters, digits and dashes.'),
		},
		occupied: {value: ({answers}) => existsSync(answers.name) && readdirSync(answers.name).length > 0},
		write: {
			async run({answers, signal, progress}) {
				const files = filesFor(answers);
				await mkdir(answers.name, {recursive: true});
				for (const [index, [file, text]] of files.entries()) {
					await writeFile(join(answers.name, file), text, {signal});
					progress((100 * (index + 1)) / files.length, file);
				}
			},
		},
	},
}).then(({status}) => {
	process.exitCode = status;
});
