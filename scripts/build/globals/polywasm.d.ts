/** The package comes without types. */
declare module 'polywasm' {
	export const WebAssembly: {
		readonly RuntimeError: ErrorConstructor;
		readonly Module: new (binary: Uint8Array) => object;
		readonly Instance: new (module: object, imports: object) => object;
	};
}
