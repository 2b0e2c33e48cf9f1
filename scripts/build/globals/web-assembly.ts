import {WebAssembly as polyfill} from 'polywasm';

const native: typeof polyfill | undefined = Reflect.get(globalThis, 'WebAssembly');

/**
 * Node's own `instantiate` works in the background. With nothing else to wait for, Node then stops its event loop until
 * every background task is done, and the first frame would wait 30 ms for V8 to optimise Yoga.
 */
function instantiateNow({Module, Instance}: typeof polyfill, binary: Uint8Array, imports: object): object {
	const module = new Module(binary);
	return {module, instance: new Instance(module, imports)};
}

/**
 * All that Yoga asks of `WebAssembly`. Node has none under `--jitless`, and cannot reserve its 10 GB of addresses under
 * `ulimit -v`. Then polywasm runs the same binary as JavaScript, more slowly.
 */
export const WebAssembly = {
	RuntimeError: native?.RuntimeError ?? Error,
	async instantiate(binary: Uint8Array, imports: object): Promise<object> {
		try {
			return instantiateNow(native ?? polyfill, binary, imports);
		} catch {
			return instantiateNow(polyfill, binary, imports);
		}
	},
};
