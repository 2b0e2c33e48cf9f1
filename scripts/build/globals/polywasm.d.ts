/** The package comes without types. */
declare module 'polywasm' {
	export const WebAssembly: {
		readonly RuntimeError: ErrorConstructor;
		instantiate(binary: Uint8Array, imports: object): Promise<unknown>;
	};
}
