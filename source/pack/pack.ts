// `inkmenu FILE --pack OUT`. Start reading here; script/start.sh is what the host runs.
import {createHash} from 'node:crypto';
import {realpathSync} from 'node:fs';
import {basename, dirname, isAbsolute, join, parse as parsePath, relative, resolve, sep} from 'node:path';
import {complain} from '../front-ends/report.js';
import {type Entry, formatDiagnostic} from '../menufile/diagnostics.js';
import type {Menu} from '../menufile/menu.js';
import {parse} from '../menufile/parse.js';
import {writeProgram} from '../system/files.js';
import {homeFolder} from '../system/host.js';
import {writeAll} from '../system/write.js';
import {Failure} from '../text/failure.js';
import {plainLine} from '../text/sanitize.js';
import {archiveOf, type Member} from './archive.js';
import {AuthorFiles} from './author-files.js';
import {FileTree, nameFrom} from './file-tree.js';
import {layout, type Manifest} from './layout.js';
import {namedPaths} from './named-paths.js';
import {nodeSupply} from './node-supply.js';
import {checkOutput, isStdout, realPathOf, writing} from './output.js';
import {ownFiles} from './own-files.js';
import {scriptOf} from './script.js';

/** The values of `--pack`, `--with` and `--pack-node`. */
export type PackRequest = {readonly output: string; readonly extras: readonly string[]; readonly node?: string};

/** A menufile that has no errors. */
type Source = {readonly file: string; readonly text: string; readonly menu: Menu; readonly encoding?: string};

/** Checks the menufile as `--check` does, adds it with its includes, and gives their paths: its own first. */
function addMenufiles(tree: FileTree, {file, text, encoding}: Source): string[] {
	const own = realpathSync.native(file);
	const paths = new Map([[file, own]]);
	const includes: [Entry, string][] = [];
	const onInclude = (entry: Entry, included: string) => includes.push([entry, included]);
	const {diagnostics} = parse(text, {file, encoding, home: homeFolder(), warnings: true, onInclude});
	writeAll(2, diagnostics.map(formatDiagnostic).join(''));
	tree.addMenufile(own);
	for (const [{file: includer, line, value}, included] of includes) {
		if (isAbsolute(value) || /^~[/\\]/.test(value))
			throw new Failure(`${includer}:${line}: a host would look for ${value} on its own disk. Use a relative path.`);
		const path = join(dirname(paths.get(includer) ?? own), value);
		paths.set(included, path);
		tree.addMenufile(path, included);
	}
	return [...paths.values()];
}

/** Where a path lies as seen from the menufile's real folder, also if it was typed through a link. */
function placeOf(path: string, {file, menu}: Source): string {
	const fromMenufile = relative(dirname(file), path);
	return fromMenufile.split(sep)[0] === '..' ? resolve(path) : join(menu.folder, fromMenufile);
}

const sizeOf = (size: number): string => (size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`);

const lineFor = ({name, bytes, link}: Member): string =>
	`  ${plainLine(link === undefined ? `${name}${bytes ? '' : '/'}` : `${name} -> ${link}`)}\n`;

/** Writes the script, and lists what went into it. `root` is the folder of inkmenu's package. */
export async function pack(
	source: Source,
	{output, extras, node: wantedNode}: PackRequest,
	root: string,
): Promise<void> {
	const {file, menu, encoding} = source;
	const warnings = new Set<string>();
	const warn = (message: string): void => void warnings.add(message);
	const realOutput = realPathOf(output);
	const tree = new FileTree(menu.folder, realOutput);
	const menufiles = addMenufiles(tree, source);
	for (const path of namedPaths(menu, warn)) tree.add(path);
	for (const path of extras) tree.add(placeOf(path, source), path);
	tree.settleLinks();
	checkOutput(output);
	const files = new AuthorFiles(tree, menu.folder, realOutput);
	const node = await nodeSupply(wantedNode, warn);
	for (const warning of [...warnings, ...files.warnings(new Set(menufiles))]) complain(`warning: ${warning}`);

	const {top} = files;
	const members = [
		...ownFiles(root),
		...files.named(top).map(each => ({...each, name: `${layout.files}/${each.name}`})),
	];
	const menufile = nameFrom(top, menufiles[0] ?? file);
	const hash = createHash('sha256').update(`${menufile} ${encoding}`);
	for (const {name, mode, link, bytes = ''} of members) hash.update(`${name} ${mode} ${link}`).update(bytes);
	const manifest: Manifest = {id: hash.digest('hex').slice(0, 12), menufile, encoding};
	const archive = archiveOf([...members, {name: layout.manifest, bytes: Buffer.from(JSON.stringify(manifest))}]);
	const name = plainLine(parsePath(basename(file)).name);
	const script = Buffer.from(scriptOf(root, {id: manifest.id, name, archive, node}));
	writing(output, () => (isStdout(output) ? writeAll(1, script) : writeProgram(output, script)));
	const heading = `Wrote ${plainLine(output)} (${sizeOf(script.length)}), with inkmenu and:\n`;
	writeAll(isStdout(output) ? 2 : 1, `${heading}${files.listed.map(lineFor).join('')}${node.summary}\n`);
}
