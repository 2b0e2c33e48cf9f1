// Runs inkmenu from its source, with no build. Usage: npm run dev -- FILE
import {readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {main} from '../source/cli/main.js';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const {version}: {version: string} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// npm starts a script in the package's folder, but FILE is meant from where the command was typed.
process.chdir(process.env.INIT_CWD ?? '.');
await main({root, version});
