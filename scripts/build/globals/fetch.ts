type Fetched = Pick<Response, 'ok' | 'arrayBuffer'>;

const dataUrl = 'data:application/octet-stream;base64,';

/** Yoga fetches its WebAssembly from a data URL, and Node's `fetch` would load a whole HTTP client for that. */
export async function fetch(url: string, options?: RequestInit): Promise<Fetched> {
	if (!String(url).startsWith(dataUrl)) return globalThis.fetch(url, options);
	return {ok: true, arrayBuffer: async () => new Uint8Array(Buffer.from(url.slice(dataUrl.length), 'base64')).buffer};
}
