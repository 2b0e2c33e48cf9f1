import {readdirSync, readlinkSync} from 'node:fs';
import {isNode} from '../runtime.js';

const candidates = [3, 4, 5, 6, 7, 8];

/** What one of inkmenu's descriptors leads to; empty if the system does not tell. */
export function targetOf(descriptor: number | string): string {
	try {
		return readlinkSync(`/proc/self/fd/${descriptor}`);
	} catch {
		return '';
	}
}

function findInherited(): (number | 'ignore')[] {
	if (!isNode) return []; // Bun's and Deno's own would pass for the caller's.
	if (targetOf(0) === '') return candidates.map(() => 'ignore');
	const all = readdirSync('/proc/self/fd').map(targetOf);
	const standard = [0, 1, 2].map(targetOf);
	return candidates.map(descriptor => {
		const target = targetOf(descriptor);
		// Node's own descriptors are event descriptors, and pipes of which it holds both ends.
		const isOwnPipe = target.startsWith('pipe:') && all.filter(other => other === target).length > 1;
		const isOwn = target === '' || target.startsWith('anon_inode:') || (isOwnPipe && !standard.includes(target));
		return isOwn ? 'ignore' : descriptor;
	});
}

let inherited: (number | 'ignore')[] | undefined;

/** The caller's descriptors 3 to 8, as in `inkmenu menu.conf 3>log`. Node would close them for a child. */
export function inheritedDescriptors(): (number | 'ignore')[] {
	inherited ??= findInherited();
	return inherited;
}
