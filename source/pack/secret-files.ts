import {quoted} from '../text/sanitize.js';
import {type Entry, nameFrom} from './file-tree.js';

/** Names that usually hold secrets, or a project's whole history. */
const privateNames = [
	/^\.env(?:[._-].+|rc)?$/,
	/^\.(?:git|git-credentials|ssh|aws|gnupg|kube|netrc|npmrc|pypirc|pgpass|my\.cnf|htpasswd)$/,
	/^id_(?:rsa|dsa|ecdsa|ed25519)$/,
	/\.(?:env|key|p12|pfx|jks)$/,
	/^\.?(?:secrets?|credentials)(?:\.(?:json|ya?ml|toml|ini|txt))?$/,
];

const isPrivate = (name: string): boolean =>
	!/[._-](?:example|sample|template)(?:\.|$)/.test(name) && privateNames.some(pattern => pattern.test(name));

/** Code and manuals mention the first line of a key too, so the key's data must follow. */
const holdsKey = (bytes?: Buffer): boolean =>
	bytes?.includes('PRIVATE KEY-----') === true &&
	/PRIVATE KEY-----(?:\s|\\n)+(?:Proc-Type:|[\w+/]{40})/.test(bytes.toString('latin1'));

/** The path to warn about, if any. A private folder is named once, in place of each file in it. */
function privateNameOf(folder: string, {path, real, copy, contents}: Entry): string | undefined {
	const parts = nameFrom(folder, path).split('/');
	const index = parts.findIndex(isPrivate);
	if (index >= 0) return parts.slice(0, index + 1).join('/');
	if (copy !== undefined && nameFrom(folder, real).split('/').some(isPrivate)) return nameFrom(folder, copy);
	return holdsKey(contents.bytes) ? parts.join('/') : undefined;
}

/** A warning for each packed file that looks like secrets. `folder` is the menufile's. */
export function secretWarnings(folder: string, entries: Iterable<Entry>): string[] {
	const warnings = new Map<string, string>();
	for (const entry of entries) {
		const name = privateNameOf(folder, entry);
		if (name === undefined || warnings.has(name)) continue;
		const how = entry.isSwept ? ' with its folder' : '';
		warnings.set(name, `${quoted(name)} is packed${how}. Anyone who has the script can read it.`);
	}
	return [...warnings.values()].sort();
}
