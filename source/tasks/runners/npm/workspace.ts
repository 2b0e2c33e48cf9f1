import {existsSync, realpathSync} from 'node:fs';
import {join} from 'node:path';
import {orWarning, readYaml, type Table, tableOf, textsOf} from '../../data.js';
import type {ReadContext} from '../../task.js';
import {declaredManager, nearestManager} from './managers.js';
import {manifestIn, manifestNames} from './manifest.js';
import {exclusionsLast, packagesMatching} from './patterns.js';

/** The top of a workspace, and the folders of its packages. */
export type Workspace = {readonly folder: string; readonly manifest: Table; readonly members: readonly string[]};

const patternsIn = (listed: unknown): string[] => textsOf(tableOf(listed).packages ?? listed);

function membersOf(root: string, manifest: Table, warn: ReadContext['warn']): string[] {
	const pnpm = join(root, 'pnpm-workspace.yaml');
	if (existsSync(pnpm) && (declaredManager(manifest) ?? 'pnpm') === 'pnpm') {
		const patterns = patternsIn(orWarning(warn, () => readYaml(pnpm)));
		return packagesMatching(exclusionsLast(patterns), {root, files: manifestNames, warn});
	}
	const listedBy = (folder: string, {workspaces}: Table): string[] =>
		packagesMatching(patternsIn(workspaces), {root: folder, files: ['package.json'], warn});
	const members = listedBy(root, manifest);
	if (members.length === 0 || (declaredManager(manifest) ?? nearestManager([root])) !== 'yarn') return members;
	// Yarn follows a member's own workspaces too. The loop also reaches the members that it adds.
	let seen: Set<string> | undefined;
	for (const member of members) {
		for (const inner of listedBy(member, manifestIn(member))) {
			seen ??= new Set([root, ...members].map(folder => realpathSync.native(folder)));
			const real = realpathSync.native(inner);
			if (!seen.has(real)) members.push(inner);
			seen.add(real);
		}
	}
	return members;
}

/** The workspace that a package is the top of, or else a member of. */
export function workspaceOf(own: Table, {folders, warn}: ReadContext): Workspace | undefined {
	for (const [index, folder] of folders.entries()) {
		const manifest = index === 0 ? own : manifestIn(folder);
		const members = membersOf(folder, manifest, warn);
		if (index === 0 ? members.length > 0 : members.includes(folders[0] ?? '')) return {folder, manifest, members};
	}
	return undefined;
}
