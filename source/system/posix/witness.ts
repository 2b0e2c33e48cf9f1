import {spawn} from 'node:child_process';

/**
 * Tells a signal to inkmenu's whole process group, such as the terminal's Ctrl-C, from one to inkmenu alone.
 * Node does not say who sent a signal, so an idle `cat` stands in that group: only the first kind kills it.
 */
export class Witness {
	private helper = Witness.start();

	private static start() {
		const child = spawn('cat', {stdio: ['pipe', 'pipe', 'ignore']});
		child.stdin?.on('error', () => {});
		const wasHit = new Promise<boolean>(resolve => {
			child.on('error', () => resolve(false)).on('exit', (_, signal) => resolve(signal !== null));
		});
		return {dismiss: () => child.stdin?.end(), wasHit};
	}

	/** Whether the signal that has just come went to the whole group. */
	sawIt(): Promise<boolean> {
		const {dismiss, wasHit} = this.helper;
		this.helper = Witness.start();
		dismiss();
		return wasHit;
	}

	dismiss(): void {
		this.helper.dismiss();
	}
}
