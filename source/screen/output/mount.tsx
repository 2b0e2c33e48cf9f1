import {type Instance, render, renderToString, useFocus} from 'ink';
import {type ReactElement, useEffect, useSyncExternalStore} from 'react';
import type {Key} from '../../text/keys.js';
import {App, type AppProps} from '../app.js';
import {InkStdin, InkStdout} from './ink-streams.js';

/** A running Ink that draws the app into a string. */
export type Mounted = {
	/** Renders at once, and with it any change of state that a key has caused. */
	update(props: AppProps): void;
	/** Gives a key to Ink's own `useInput` and `useFocus`. */
	press(key: Key): void;
	unmount(): void;
};

const nothing = (): void => {};

/** Takes Ink's focus, so that nothing has it once this is unmounted. Ink has no other way to clear it. */
function FocusTaker(): null {
	const id = 'nobody';
	const {focus} = useFocus({id});
	useEffect(() => focus(id), [focus]);
	return null;
}

/**
 * Starts Ink cut off from the terminal. Its `debug` mode hands over each whole frame at once, whatever `CI` says,
 * and clears nothing.
 */
export function mount(onFrame: (frame: string) => void): Mounted {
	const stdin = new InkStdin();
	const stdout = new InkStdout(onFrame);
	const options = {
		stdout: stdout as unknown as NodeJS.WriteStream,
		stderr: stdout as unknown as NodeJS.WriteStream,
		stdin: stdin as unknown as NodeJS.ReadStream,
		debug: true,
		patchConsole: false,
		exitOnCtrlC: false,
		isScreenReaderEnabled: false,
	};
	let store: {readonly props: AppProps; readonly takesFocus?: boolean};
	let ink: Instance | undefined;
	let onChange = nothing;
	const subscribe = (listener: () => void): (() => void) => {
		onChange = listener;
		return nothing;
	};

	// Ink's `rerender` renews a context that every Box reads, so new props come through a store instead.
	function Root(): ReactElement {
		const {props, takesFocus} = useSyncExternalStore(subscribe, () => store);
		return (
			<>
				<App {...props} />
				{takesFocus && <FocusTaker />}
			</>
		);
	}

	function renderNow(next: typeof store): void {
		store = next;
		ink ??= render(<Root />, options);
		onChange();
		// Ink exports no `flushSync`, but each `renderToString` ends with one.
		renderToString(null);
	}

	return {
		update(props) {
			const isResized = stdout.setSize(props.screen.size) && ink !== undefined;
			renderNow({props});
			if (!isResized) return;
			stdout.emit('resize');
			renderNow({props});
		},
		press(key) {
			if (!stdin.isRead) return;
			// An `autoFocus` takes effect one render late, and must not miss a key that was typed ahead.
			renderNow({...store});
			stdin.press(key);
			if (key.name !== 'escape') return;
			renderNow({...store, takesFocus: true});
			renderNow({...store, takesFocus: false});
		},
		unmount: () => ink?.unmount(),
	};
}
