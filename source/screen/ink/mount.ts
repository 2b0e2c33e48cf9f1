import {EventEmitter} from 'node:events';
import {render} from 'ink';
import type {ReactElement} from 'react';

/** A running Ink that draws into a string. */
export type Mounted = {
	/** Renders at once, and with it any change of state that a key has caused. */
	render(element: ReactElement): void;
	unmount(): void;
};

const nothing = (): void => {};

/**
 * Starts Ink cut off from the terminal. Its `debug` mode hands over each whole frame at once, whatever `CI` says,
 * and clears nothing. Its stdin is a dummy: keys come from `Keyboard`.
 */
export function mount(columns: () => number, onFrame: (frame: string) => void): Mounted {
	const write = (frame: string): boolean => {
		onFrame(frame);
		return true;
	};
	const stdout = Object.defineProperty(Object.assign(new EventEmitter(), {write}), 'columns', {get: columns});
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
	let ink: ReturnType<typeof render> | undefined;
	return {
		render(element) {
			if (ink) ink.rerender(element);
			else ink = render(element, options);
		},
		unmount: () => ink?.unmount(),
	};
}
