import {Failure} from '../text/failure.js';

/** Whether an entry of `no_proxy` covers an address. It is `*`, or a host or its domain, perhaps with a port. */
function covers(entry: string, {hostname, port, protocol}: URL): boolean {
	const name = entry.toLowerCase().replace(/^\*?\.|[[\]]/g, '');
	const host = hostname.replace(/[[\]]/g, '');
	const spellings = [host, `${host}:${port || (protocol === 'https:' ? 443 : 80)}`];
	return name === '*' || spellings.some(each => each === name || each.endsWith(`.${name}`));
}

/** The proxy that the environment names for an address, if any. A variable in lower case wins. */
export function proxyFor(url: URL, environment: NodeJS.ProcessEnv): URL | undefined {
	const firstSet = (...names: string[]): string =>
		names.flatMap(name => [name, name.toUpperCase()]).find(name => environment[name]) ?? '';
	const exceptions = environment[firstSet('no_proxy')]?.match(/[^\s,]+/g) ?? [];
	const variable = firstSet(`${url.protocol.replace(':', '')}_proxy`, 'all_proxy');
	const value = environment[variable];
	if (!value || exceptions.some(entry => covers(entry, url))) return undefined;
	const address = value.includes('://') ? value : `http://${value}`;
	if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
	// The value is not quoted, since it may hold a password.
	throw new Failure(`${variable} names no HTTP proxy. Set it to one, or add ${url.hostname} to no_proxy.`);
}
