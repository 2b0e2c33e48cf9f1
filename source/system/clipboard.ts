import {spawnSync} from 'node:child_process';
import {platform} from './host.js';

/** Copies a text where the system can, and gives the sequence that asks the terminal to. Terminal.app ignores that. */
export function copyText(text: string): string {
	if (platform === 'darwin' && !process.env.SSH_CONNECTION) spawnSync('/usr/bin/pbcopy', {input: text, timeout: 1000});
	return `\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`;
}
