import {EventEmitter} from 'node:events';
import {type Instance, render, renderToString} from 'ink';
import {type ReactElement, useSyncExternalStore} from 'react';
import {App, type AppProps} from '../app.js';

/** A running Ink that draws the app into a string. */
export type Mounted = {
	/** Renders at once, and with it any change of state that a key has caused. */
	update(props: AppProps): void;
	unmount(): void;
};

const nothing = (): void => {};

/**
 * Starts Ink cut off from the terminal. Its `debug` mode hands over each whole frame at once, whatever `CI` says,
 * and clears nothing. Its stdin is a dummy: keys come from `Keyboard`.
 */
export function mount(onFrame: (frame: string) => void): Mounted {
	let props: AppProps;
	let ink: Instance | undefined;
	let onChange = nothing;
	const subscribe = (listener: () => void): (() => void) => {
		onChange = listener;
		return nothing;
	};
	// Ink's `rerender` renews a context that every Box reads, so new props come through a store instead.
	const Root = (): ReactElement => <App {...useSyncExternalStore(subscribe, () => props)} />;

	const write = (frame: string): boolean => {
		onFrame(frame);
		return true;
	};
	const stdout = Object.defineProperty(Object.assign(new EventEmitter(), {write}), 'columns', {
		get: () => props.screen.size.columns,
	});
	const idle = {isTTY: true, setRawMode: nothing, setEncoding: nothing, ref: nothing, unref: nothing};
	const options = {
		stdout: stdout as unknown as NodeJS.WriteStream,
		stderr: stdout as unknown as NodeJS.WriteStream,
		stdin: Object.assign(new EventEmitter(), idle) as unknown as NodeJS.ReadStream,
		debug: true,
		patchConsole: false,
		exitOnCtrlC: false,
		isScreenReaderEnabled: false,
	};
	return {
		update(next) {
			props = next;
			ink ??= render(<Root />, options);
			onChange();
			// Ink exports no `flushSync`, but each `renderToString` ends with one.
			renderToString(null);
		},
		unmount: () => ink?.unmount(),
	};
}
