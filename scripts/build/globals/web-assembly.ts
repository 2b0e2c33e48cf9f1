import {WebAssembly as polyfill} from 'polywasm';

const native: typeof polyfill | undefined = Reflect.get(globalThis, 'WebAssembly');

/**
 * All that Yoga asks of `WebAssembly`. Node has none under `--jitless`, and cannot reserve its 10 GB of addresses under
 * `ulimit -v`. Then polywasm runs the same binary as JavaScript, more slowly.
 */
export const WebAssembly = {
	RuntimeError: native?.RuntimeError ?? Error,
	instantiate(binary: Uint8Array, imports: object): Promise<unknown> {
		const inJavaScript = (): Promise<unknown> => polyfill.instantiate(binary, imports);
		return native ? native.instantiate(binary, imports).catch(inJavaScript) : inJavaScript();
	},
};
