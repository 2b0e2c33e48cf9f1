import {spawn} from 'node:child_process';
import {signalsHandled} from '../signals.js';
import {hasTerminal} from './tty.js';

// Milliseconds before the probe starts. A command that ends sooner costs no second process.
const delay = 25;

function startHelper() {
	const child = spawn('cat', {stdio: ['pipe', 'pipe', 'ignore']});
	child.stdin?.on('error', () => {});
	const wasHit = new Promise<boolean>(resolve => {
		child.on('error', () => resolve(false)).on('exit', (_, signal) => resolve(signal !== null));
	});
	return {dismiss: () => child.stdin?.end(), wasHit};
}

/**
 * Tells a signal to inkmenu's whole process group, such as the terminal's Ctrl-C, from one to inkmenu alone.
 * Node does not say who sent a signal, so an idle `cat` stands in that group: only the first kind kills it.
 */
export class GroupSignalProbe {
	private helper?: ReturnType<typeof startHelper>;
	/** Whether every signal that is handled from now on has come after the helper's start. */
	private isReady = false;
	private readonly timer = setTimeout(async () => {
		this.helper = startHelper();
		await signalsHandled();
		this.isReady = true;
	}, delay);

	/** Whether the signal that has just come went to the whole group. Before `cat` has started, assume so if there is a terminal. */
	async wasSentToGroup(): Promise<boolean> {
		if (!this.helper) return hasTerminal();
		const {isReady, helper} = this;
		this.helper = startHelper();
		helper.dismiss();
		return (await helper.wasHit) || (!isReady && hasTerminal());
	}

	dismiss(): void {
		clearTimeout(this.timer);
		this.helper?.dismiss();
	}
}
