// Node's own `fetch` ignores the proxy variables, so this uses its HTTP client.
import type {ClientRequest, IncomingMessage, RequestOptions} from 'node:http';
import type {Duplex} from 'node:stream';
import {setTimeout as sleep} from 'node:timers/promises';
import {Failure} from '../text/failure.js';
import {proxyFor} from './proxy.js';

/** The milliseconds before each further try. script/fetched-node.sh has the same. */
const pauses = [1000, 2000, 3000];
const mostRedirects = 10;

/** An error that a retry would only repeat. */
class Refused extends Error {}

function faultFor(status: number, from = ''): Error {
	const mayPass = status >= 500 || status === 408 || status === 429;
	return new (mayPass ? Error : Refused)(`status ${status}${from}`);
}

function loginHeader(name: string, {username, password}: URL): Record<string, string> {
	const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
	return username ? {[name]: `Basic ${login}`} : {};
}

type Reply = {readonly response: IncomingMessage; readonly socket?: Duplex};

async function send(server: URL, options: RequestOptions & {socket?: Duplex}): Promise<Reply> {
	const {request} = server.protocol === 'https:' ? await import('node:https') : await import('node:http');
	// Given only the Host header, Node would expect a proxy's certificate to have the mirror's name.
	const servername = /^\[|^[\d.]+$/.test(server.hostname) ? '' : server.hostname;
	const all = {agent: false, servername, signal: AbortSignal.timeout(60_000), ...options};
	const sent: ClientRequest = request(server.origin, all);
	return new Promise((resolve, reject) => {
		sent.on('response', response => resolve({response}));
		sent.on('connect', (response, socket) => resolve({response, socket}));
		sent.on('error', reject).end();
	});
}

async function get(url: URL): Promise<Reply> {
	const path = url.pathname + url.search;
	const headers = {host: url.host, 'user-agent': 'inkmenu', ...loginHeader('authorization', url)};
	const proxy = proxyFor(url, process.env);
	if (!proxy) return send(url, {path, headers});
	const login = loginHeader('proxy-authorization', proxy);
	if (url.protocol === 'http:') return send(proxy, {path: url.origin + path, headers: {...headers, ...login}});
	const host = `${url.hostname}:${url.port || 443}`;
	const {response, socket} = await send(proxy, {method: 'CONNECT', path: host, headers: {host, ...login}});
	if (response.statusCode === 200) return send(url, {path, headers, socket});
	socket?.destroy();
	throw faultFor(response.statusCode ?? 0, ' from the proxy');
}

async function readOnce(url: URL, redirects = 0): Promise<string | undefined> {
	const {response} = await get(url);
	const {statusCode: status = 0, headers} = response;
	if (status === 200) return Buffer.concat(await response.toArray()).toString();
	response.destroy();
	if (status === 404) return undefined;
	// A redirect to an absolute URL drops the user name and password.
	if (headers.location && redirects < mostRedirects) return readOnce(new URL(headers.location, url), redirects + 1);
	throw faultFor(status);
}

/** Downloads a text; undefined if the URL has none. A temporary failure is retried. */
export async function download(url: URL): Promise<string | undefined> {
	for (const pause of pauses) {
		try {
			return await readOnce(url);
		} catch (error) {
			if (error instanceof Refused || error instanceof Failure) throw error;
			await sleep(pause);
		}
	}
	return readOnce(url);
}
