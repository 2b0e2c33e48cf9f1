import {existsSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {orWarning, readToml, type Table, tableOf, textOf, textsOf} from '../../data.js';
import {matching, namesIn} from '../../folders.js';
import type {Filling, Project} from './tool.js';

/** An xtask is run through its alias, and a fixture by the tests. */
const helperBinary = /^xtask$|(?:^|[-_])(?:tests?|fixtures?)(?:[-_]|$)/;

function manifestIn(folder: string, warn: Project['warn']): Table {
	const path = join(folder, 'Cargo.toml');
	return (existsSync(path) && orWarning(warn, () => readToml(path))) || {};
}

/** Whether a workspace has members that cargo leaves out unless it gets `--workspace`. */
export function skipsMembers({folder, warn}: Project): boolean {
	const manifest = manifestIn(folder, warn);
	const {members, 'default-members': defaults} = tableOf(manifest.workspace);
	return textsOf(members).some(member => member !== '.') && (defaults ?? manifest.package) !== undefined;
}

function binariesOf(folder: string, manifest: Table): string[] {
	const {name, autobins, 'default-run': defaultRun} = tableOf(manifest.package);
	if (typeof defaultRun === 'string') return [defaultRun];
	const declared = [manifest.bin ?? []].flat().map(tableOf);
	const inBinFolder = namesIn(join(folder, 'src/bin'))
		.sort()
		.map(file => (file.endsWith('.rs') ? [file.slice(0, -3), `src/bin/${file}`] : [file, `src/bin/${file}/main.rs`]));
	const isUndeclared = ([binary, path = '']: unknown[]): boolean =>
		existsSync(join(folder, `${path}`)) && !declared.some(each => each.name === binary || each.path === path);
	const found = autobins === false ? [] : [[name, 'src/main.rs'], ...inBinFolder].filter(isUndeclared);
	return [...declared.map(each => each.name), ...found.map(([binary]) => binary)].flatMap(each => textOf(each) ?? []);
}

/** The options without which cargo refuses to run a binary that has `required-features`. */
function featuresFor(binary: string, manifest: Table): string[] {
	const declared = [manifest.bin ?? []]
		.flat()
		.map(tableOf)
		.find(({name}) => name === binary);
	const defaults = textsOf(tableOf(manifest.features).default);
	const missing = textsOf(declared?.['required-features']).filter(feature => !defaults.includes(feature));
	return missing.length > 0 ? ['--features', missing.join(',')] : [];
}

/** The binaries that `cargo run` chooses from: the package's, or those of a workspace's default members. */
export function cargoBinaries({folder, warn}: Project): Filling[] {
	const manifest = manifestIn(folder, warn);
	const workspace = tableOf(manifest.workspace);
	const patterns = textsOf(workspace['default-members'] ?? (manifest.package ? '.' : workspace.members));
	const foldersOf = (all: string[]) =>
		all.flatMap(each => matching(each, folder, warn)).map(each => resolve(folder, each));
	const excluded = foldersOf(textsOf(workspace.exclude));
	const members = [...new Set(foldersOf(patterns))].filter(member => !excluded.includes(member));
	const binaries = members.flatMap(member => {
		const own = manifestIn(member, warn);
		return binariesOf(member, own).map(name => ({name, features: featuresFor(name, own)}));
	});
	// Beside a helper, a plain `cargo run` would not know which binary to take.
	return binaries
		.filter(({name}) => !helperBinary.test(name) || name === tableOf(manifest.package).name)
		.map(({name, features}) => ({name, words: [...(binaries.length > 1 ? ['--bin', name] : []), ...features]}));
}
